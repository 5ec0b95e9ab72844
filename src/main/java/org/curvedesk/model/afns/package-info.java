/**
 * Arbitrage-free Nelson-Siegel and shadow-rate models: their pricers, filter and estimation. It uses model and
 * below.
 */
package org.curvedesk.model.afns;
