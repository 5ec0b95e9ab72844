/** Random walks and regressions that any model should beat. It uses model and below. */
package org.curvedesk.model.benchmark;
