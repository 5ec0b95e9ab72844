/**
 * How a month's borrowing is divided between instruments, and the sums in which new debt is kept, on one block of paths. Hot loops only; the ledger drives them.
 */
package org.curvedesk.debt.issuance;
