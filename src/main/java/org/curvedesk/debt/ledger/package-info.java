/**
 * Runs a strategy on scenarios. A Plan fixes all that is the same on every path, and Rollover runs the rest. It
 * uses debt.strategy, debt.measure, forecast and below.
 */
package org.curvedesk.debt.ledger;
