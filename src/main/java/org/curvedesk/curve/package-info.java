/** Tenors, yield curves and panels of them, bootstrapping and the data check. It uses base and numerics. */
package org.curvedesk.curve;
