/** The Forecast page and command. */
package org.curvedesk.feature.forecast;
