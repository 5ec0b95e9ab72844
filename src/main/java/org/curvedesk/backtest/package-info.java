/**
 * Forecasts made in real time, their scores and lights, and the pool that learns from them. It uses forecast and
 * below.
 */
package org.curvedesk.backtest;
