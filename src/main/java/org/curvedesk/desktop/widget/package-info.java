/** Controls, charts and tables that know no page. It uses desktop.state. */
package org.curvedesk.desktop.widget;
