package org.curvedesk.importing.portfolio;

import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;

/** A debt list that cannot be read until the user answers. The window asks; the command line names its option. */
public final class OpenQuestion extends InputException {
    private static final long serialVersionUID = 1L;

    /** What the answer is. */
    public enum Kind {
        /** The type that the subject, a word of the file, stands for. */
        TYPE,
        /** The column that holds the subject, a field. */
        COLUMN,
        /** The exchange rate of the subject, a currency. */
        RATE
    }

    private final Kind kind;
    private final String subject;

    OpenQuestion(String message, Kind kind, String subject) {
        super(message);
        this.kind = kind;
        this.subject = subject;
    }

    static OpenQuestion column(String message, PortfolioField field) {
        return new OpenQuestion(message, Kind.COLUMN, Words.of(field));
    }

    public Kind kind() {
        return kind;
    }

    public String subject() {
        return subject;
    }

    @Override
    public OpenQuestion at(String place) {
        return new OpenQuestion(place + ": " + getMessage(), kind, subject);
    }
}
