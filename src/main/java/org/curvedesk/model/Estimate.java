package org.curvedesk.model;

/** A parameter's value. The standard error is NaN where there is none: fixed, on a limit, or not identified. */
public record Estimate(Parameter parameter, double value, double standardError) {}
