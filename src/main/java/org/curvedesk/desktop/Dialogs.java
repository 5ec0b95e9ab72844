package org.curvedesk.desktop;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.curvedesk.importing.DateOrder;
import org.curvedesk.importing.PortfolioLayout;
import org.curvedesk.instrument.Portfolio;

/** The questions that the window asks. Tests answer them without a display. */
interface Dialogs {
    Optional<Path> chooseFile(String title);

    /** Asks where to save; the suggested name's ending is the file type. */
    Optional<Path> chooseTarget(String title, String suggestedName);

    Optional<DateOrder> askDateOrder(String problem);

    /** Lets the user confirm or change a portfolio file's columns. */
    void mapColumns(PortfolioLayout guessed, Consumer<Portfolio> accepted);

    void showError(String heading, String message);

    void showInfo(String heading, String message);
}
