/** Scenarios from a fit, their centre and stresses; fans, term premia and expected returns. It uses model and below. */
package org.curvedesk.forecast;
