/** The Cost-at-Risk page, the car command, and the tables of a debt list. */
package org.curvedesk.feature.cost;
