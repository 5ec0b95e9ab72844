/** Pictures, CSV and documents, and writing a file whole or not at all. It uses report and below. */
package org.curvedesk.export;
