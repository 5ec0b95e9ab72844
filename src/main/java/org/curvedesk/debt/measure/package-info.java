/** What a run is summed up in: accounts, indicators and measures of risk. It knows no ledger. */
package org.curvedesk.debt.measure;
