/** Reads the user's own paths of the yield curve. */
package org.curvedesk.importing.scenarios;
