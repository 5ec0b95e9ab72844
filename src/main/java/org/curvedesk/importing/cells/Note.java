package org.curvedesk.importing.cells;

import org.jspecify.annotations.Nullable;

/**
 * Something that was assumed or left out, as a whole sentence.
 *
 * @param choice what the user can set to change it; null if it is only information
 * @param warns whether results may be wrong for it, so that it goes wherever they go
 */
public record Note(String text, @Nullable Choice choice, boolean warns) {
    public Note(String text, @Nullable Choice choice) {
        this(text, choice, false);
    }

    public static Note of(String text) {
        return new Note(text, null);
    }

    public static Note warning(String text) {
        return new Note(text, null, true);
    }
}
