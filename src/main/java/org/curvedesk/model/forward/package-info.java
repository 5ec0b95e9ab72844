/** Models of forward rates: no-dominance, affine and Wu-Xia. It uses model and below. */
package org.curvedesk.model.forward;
