package org.curvedesk.backtest;

import org.curvedesk.base.Words;

/** A verdict, by how unlikely a result is under a true model. */
public enum Light {
    GREEN,
    YELLOW,
    RED,
    TOO_FEW;

    /** The probabilities under a true model from which a light is yellow, and red. */
    static final double YELLOW_FROM = 0.95;

    static final double RED_FROM = 0.9999;

    @Override
    public String toString() {
        return Words.of(this).replace('-', ' ');
    }
}
