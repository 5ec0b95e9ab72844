/** A report as plain data: headlines, the chosen panes and the audit trail. It uses the features. */
package org.curvedesk.report;
