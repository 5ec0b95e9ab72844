package org.curvedesk.model;

/** A model's real-world dynamics under one draw of its parameters from their sampling distribution. */
@FunctionalInterface
public interface DrawnDynamics {
    /** As {@link ModelFit#transition}. */
    Transition transition(double years);
}
