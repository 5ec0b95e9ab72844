/**
 * Nelson-Siegel and Svensson curves fitted date by date, with dynamics fitted to their factors. It uses model and
 * below.
 */
package org.curvedesk.model.dns;
