/** The Fit and Shadow rate pages, and the fit command. */
package org.curvedesk.feature.fit;
