/** Options that commands share, the reading of their values, and their output. It knows no command. */
package org.curvedesk.cli.option;
