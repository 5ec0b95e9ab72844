/** Lays out a page from its feature, and keeps it in step with the study. It uses the panes and below. */
package org.curvedesk.desktop.page;
