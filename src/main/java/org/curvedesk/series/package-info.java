/** Statistics of time series: autoregressions, unit roots, principal components and GARCH. It uses curve and below. */
package org.curvedesk.series;
