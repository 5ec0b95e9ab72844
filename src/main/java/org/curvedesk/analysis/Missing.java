package org.curvedesk.analysis;

import org.curvedesk.base.InputException;

/** A result that the study lacks something for. Its message completes "It is left out: …" in a report. */
public final class Missing extends InputException {
    private static final long serialVersionUID = 1L;

    private final Step step;
    private final String advice;

    /** What the window can offer. */
    public enum Step {
        FIT,
        PORTFOLIO,
        NONE
    }

    Missing(Step step, String reason, String advice) {
        super(reason);
        this.step = step;
        this.advice = advice;
    }

    /** {@code advice} is what the window says, in whole sentences. */
    public Missing(String reason, String advice) {
        this(Step.NONE, reason, advice);
    }

    public Step step() {
        return step;
    }

    public String advice() {
        return advice;
    }
}
