/**
 * What every term-structure model offers, and the parts that families share. It uses series and below, and no
 * family.
 */
package org.curvedesk.model;
