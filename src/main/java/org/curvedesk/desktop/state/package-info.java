/** The observable model of the window, and its background jobs. It uses no other part of the window. */
package org.curvedesk.desktop.state;
