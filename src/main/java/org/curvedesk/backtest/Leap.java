package org.curvedesk.backtest;

/** The dates of one forecast, as indices of a panel. */
record Leap(int origin, int target) {}
