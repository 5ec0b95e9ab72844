/** Why the cost differs between two studies. It uses {@code study} and all below it. */
package org.curvedesk.study.change;
