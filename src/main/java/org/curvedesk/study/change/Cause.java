package org.curvedesk.study.change;

/** The steps from an earlier study to a later one, in the order in which they are taken. */
public enum Cause {
    TIME("the passing of time"),
    CURVE("the move of the yield curve"),
    PORTFOLIO("the debt list"),
    ASSUMPTIONS("new assumptions"),
    ESTIMATES("the model's new estimates");

    private final String phrase;

    Cause(String phrase) {
        this.phrase = phrase;
    }

    /** For the middle of a sentence. */
    public String phrase() {
        return phrase;
    }
}
