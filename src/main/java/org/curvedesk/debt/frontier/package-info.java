/** The search for efficient strategies. It uses the other debt packages, which do not know it. */
package org.curvedesk.debt.frontier;
