/** The Markets page: several markets side by side, each with its own fits and backtests. */
package org.curvedesk.feature.markets;
