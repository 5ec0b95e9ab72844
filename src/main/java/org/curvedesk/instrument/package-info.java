/** Positions and portfolios, their dated cash flows and their prices. It uses curve and below. */
package org.curvedesk.instrument;
