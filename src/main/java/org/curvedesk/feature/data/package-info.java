/** The Data page and the data command. Like every feature, it may use another only through its Analyses class. */
package org.curvedesk.feature.data;
