package org.curvedesk.importing.cells;

import org.jspecify.annotations.Nullable;

/**
 * Something that was assumed or left out, as a whole sentence.
 *
 * @param choice what the user can set to change it; null if it is only information
 */
public record Note(String text, @Nullable Choice choice) {
    public static Note of(String text) {
        return new Note(text, null);
    }
}
