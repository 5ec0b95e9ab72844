/** The Backtest page, and the evaluate and backtest commands. */
package org.curvedesk.feature.backtest;
