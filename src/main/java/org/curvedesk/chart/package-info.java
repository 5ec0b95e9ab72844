/** Tables and figures as plain data, and their drawing with JFreeChart. Of finance it knows only tenors. */
package org.curvedesk.chart;
