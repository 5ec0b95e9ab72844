/** What stands on a page: a pane for any exhibit, and the few editors. It uses the actions and below. */
package org.curvedesk.desktop.pane;
