/** The economy, the budget and the MTDS tables. It rests on the analyses of {@code cost}. */
package org.curvedesk.feature.economy;
