/** The Sharpe page, and the sharpe and sharpe-study commands. */
package org.curvedesk.feature.sharpe;
