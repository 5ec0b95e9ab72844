package org.curvedesk.importing.cells;

import org.curvedesk.base.InputException;

/** A file that cannot be read until the user makes a choice. The window asks; the command line names its option. */
public final class Undecided extends InputException {
    private static final long serialVersionUID = 1L;

    private final Choice choice;

    public Undecided(String message, Choice choice) {
        super(message);
        this.choice = choice;
    }

    public Choice choice() {
        return choice;
    }
}
