/**
 * The entry point, which hands the arguments to the command line or the window. The layers are in
 * docs/architecture.md.
 */
package org.curvedesk;
