package org.curvedesk.chart;

import org.curvedesk.debt.strategy.Strategy;
import org.curvedesk.study.FittedModel;

/** Whom a series is about. Series of one subject share a colour and an entry in the legend. */
public record Subject(String name, Ink ink) {
    public static Subject of(FittedModel model) {
        return new Subject(model.label(), Ink.of(model.choice()));
    }

    /** The strategy at this place in the study's list. */
    public static Subject of(Strategy strategy, int index) {
        return new Subject(strategy.name(), Ink.second(index));
    }
}
