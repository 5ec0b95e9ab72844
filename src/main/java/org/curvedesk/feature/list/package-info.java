/** The one list of features, which the window, reports and commands read. It uses every feature. */
package org.curvedesk.feature.list;
