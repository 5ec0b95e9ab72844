package org.curvedesk.desktop.dialog;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The questions that only the system can ask, and plain messages. Tests answer them without a display. */
public interface Dialogs {
    /** Empty if the user cancels. */
    List<Path> chooseFiles(String title, boolean several);

    Optional<Path> chooseStudy();

    /** An office's own document or presentation. */
    default Optional<Path> chooseTemplate() {
        return chooseFiles("Choose a template", false).stream().findFirst();
    }

    /** One button of a question. */
    record Answer(String label, Runnable action) {}

    /** The first answer is the default; the user can also cancel. */
    void ask(String heading, String message, List<Answer> answers);

    /** Asks where to save; the suggested name's ending is the file type. */
    Optional<Path> chooseTarget(String title, String suggestedName);

    void showError(String heading, String message);

    void showInfo(String heading, String message);
}
