/** The answer in figures and sentences, and what changed since an earlier study. It uses other features' analyses. */
package org.curvedesk.feature.overview;
