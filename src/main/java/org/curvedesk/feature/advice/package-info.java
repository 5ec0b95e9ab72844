/** The Advice page: a menu of efficient strategies within the limits, and how far each saving can be relied on. */
package org.curvedesk.feature.advice;
