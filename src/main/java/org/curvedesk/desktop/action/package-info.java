/** Opening, saving and exporting, and the errands of buttons. It uses the dialogs and below. */
package org.curvedesk.desktop.action;
