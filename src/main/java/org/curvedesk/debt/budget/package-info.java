/**
 * What is read off the ledger for the budget: ratios to GDP, the sources of their risk, the economy's fans and the MTDS tables.
 */
package org.curvedesk.debt.budget;
