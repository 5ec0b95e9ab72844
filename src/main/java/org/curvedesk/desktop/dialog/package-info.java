/** The dialogs. It uses desktop.state and desktop.widget. */
package org.curvedesk.desktop.dialog;
