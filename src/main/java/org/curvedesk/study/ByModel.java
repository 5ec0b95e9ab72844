package org.curvedesk.study;

/** A result and the model that it came from. */
public record ByModel<T>(FittedModel model, T result) {}
