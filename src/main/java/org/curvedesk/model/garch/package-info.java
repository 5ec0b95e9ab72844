/** Principal components with GARCH volatility, as a model of scenarios. It uses model and below. */
package org.curvedesk.model.garch;
