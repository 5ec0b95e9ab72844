/** The backtest of the Cost-at-Risk: what it would have said at past dates, against the cost that came. */
package org.curvedesk.backtest.cost;
