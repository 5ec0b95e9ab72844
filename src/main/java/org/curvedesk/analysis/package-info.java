/**
 * Runs a declared analysis at most once for the same reads of a study. It uses study, and knows no particular
 * analysis.
 */
package org.curvedesk.analysis;
