package org.curvedesk.base;

/** A problem that the user can mend. Its message names the place and the cause, and is shown as it is. */
public class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public InputException(String message) {
        super(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }

    /** The same problem, with the place where it arose put first. */
    public InputException at(String place) {
        return new InputException(place + ": " + getMessage(), this);
    }

    /** Never null, unlike {@link Throwable#getMessage()}. */
    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
