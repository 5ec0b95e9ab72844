package org.curvedesk.importing;

import org.curvedesk.base.InputException;

/** A file whose dates are valid both day first and month first. The window asks; the command line names its option. */
public final class AmbiguousDates extends InputException {
    private static final long serialVersionUID = 1L;

    AmbiguousDates(String message) {
        super(message);
    }
}
