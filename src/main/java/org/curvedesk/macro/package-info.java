/**
 * Inflation, growth, the deficit and real exchange rates as deviations from a baseline: their quarterly equations, the presets, and estimates from a history. Knows nothing of debt or of yield models.
 */
package org.curvedesk.macro;
