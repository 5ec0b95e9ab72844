/**
 * How a feature declares its views, controls, panes and printouts, and the series that several draw. It uses
 * analysis and chart, and no feature.
 */
package org.curvedesk.feature;
