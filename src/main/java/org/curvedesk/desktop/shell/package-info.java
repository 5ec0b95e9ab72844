/** The window around the pages: menus, side bar, status line and manual. It uses all of the window. */
package org.curvedesk.desktop.shell;
