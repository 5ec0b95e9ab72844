/** What the words of a debt list say: plain forms, currencies, scales and the terms in a security's name. */
package org.curvedesk.importing.words;
