/** What the analyst assumes: strategies, the budget and the timeline. It uses instrument and below. */
package org.curvedesk.debt.strategy;
