/** The Market risk page, and the pca, volatility and var commands. */
package org.curvedesk.feature.risk;
