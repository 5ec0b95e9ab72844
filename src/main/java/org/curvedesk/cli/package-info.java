/**
 * The commands. Each turns its options into a study, and prints what its feature makes of that. It uses all but
 * desktop.
 */
package org.curvedesk.cli;
