/** The one error that users see, and words and numbers as they are written and typed. It uses nothing of ours. */
package org.curvedesk.base;
