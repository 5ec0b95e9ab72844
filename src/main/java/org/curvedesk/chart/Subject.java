package org.curvedesk.chart;

import org.curvedesk.base.Named;

/** Whom a series is about. Series of one subject share a colour and an entry in the legend. */
public record Subject(String name, Ink ink) {
    public static Subject of(Named model) {
        return new Subject(model.label(), Ink.of(model));
    }

    /** The strategy, or other thing, at this place in its list. */
    public static Subject second(String name, int index) {
        return new Subject(name, Ink.second(index));
    }
}
