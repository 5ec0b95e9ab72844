/** Reads prices, prepayments and cap quotes by name and date. It finds their dates as the yield importer does. */
package org.curvedesk.importing.quotes;
