/** What the user chose, the catalogue of models, and the file that holds a study. It uses importing and all below. */
package org.curvedesk.study;
