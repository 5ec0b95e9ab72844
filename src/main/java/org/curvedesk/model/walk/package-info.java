/** The root walk: the zero curve moves month by month in square-root units above a floor. */
package org.curvedesk.model.walk;
