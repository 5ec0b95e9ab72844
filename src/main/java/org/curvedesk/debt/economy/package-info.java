/**
 * The economy on a study's timeline: its baseline, and its levels on a block of paths. Uses {@code macro} and {@code debt.strategy}.
 */
package org.curvedesk.debt.economy;
