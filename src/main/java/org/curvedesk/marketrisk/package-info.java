/** Scenario grids, VaR and ETL, sensitivities, and their backtest. It uses instrument, series and backtest. */
package org.curvedesk.marketrisk;
