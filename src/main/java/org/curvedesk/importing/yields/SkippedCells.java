package org.curvedesk.importing.yields;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.curvedesk.base.Words;
import org.curvedesk.importing.cells.BadCells;
import org.curvedesk.importing.cells.Choice;
import org.curvedesk.importing.cells.Note;
import org.curvedesk.importing.cells.Undecided;
import org.jspecify.annotations.Nullable;

/** The cells and rows that cannot be used. The first is refused, unless the user has chosen to skip them. */
public final class SkippedCells {
    private static final int NAMED = 5;

    private final boolean skips;
    private final List<String> named = new ArrayList<>();
    private int count;

    public SkippedCells(@Nullable BadCells choice) {
        skips = choice == BadCells.SKIP;
    }

    /** {@code fault} names the place and the cause. */
    public void add(Supplier<String> fault) {
        if (!skips) {
            throw new Undecided(fault.get(), Choice.BAD_CELLS);
        }
        if (count++ < NAMED) {
            named.add(fault.get());
        }
    }

    public Optional<Note> note() {
        return count == 0
                ? Optional.empty()
                : Optional.of(Note.of("Skipped as unusable, in " + Words.count(count, "place") + ". "
                        + String.join(". ", named) + (count > NAMED ? ". And " + (count - NAMED) + " more." : ".")));
    }
}
