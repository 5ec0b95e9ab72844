package org.curvedesk.cli.option;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.curvedesk.base.InputException;
import org.curvedesk.importing.cells.DateOrder;
import org.curvedesk.importing.cells.SourceFile;
import org.curvedesk.importing.portfolio.OpenQuestion;
import org.curvedesk.importing.portfolio.PortfolioChoices;
import org.curvedesk.importing.portfolio.PortfolioField;
import org.curvedesk.importing.portfolio.PortfolioImporter;
import org.curvedesk.importing.portfolio.PortfolioLayout;
import org.curvedesk.importing.portfolio.PortfolioReading;
import org.curvedesk.instrument.ForeignCurrency;
import org.curvedesk.instrument.InstrumentType;
import org.curvedesk.instrument.MoneyUnit;
import org.curvedesk.numerics.Progress;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How to read a debt list. */
public class DebtListOptions {
    @Option(
            names = "--portfolio-sheet",
            paramLabel = "NAME",
            description = "The debt list's sheet, or several as in Bonds+Bills.")
    private @Nullable String sheet;

    @Option(
            names = "--columns",
            split = ",",
            paramLabel = "FIELD=HEADING",
            description = "Maps its columns, as in notional=Amount.")
    private Map<PortfolioField, String> columns = new LinkedHashMap<>();

    @Option(
            names = "--types",
            split = ",",
            paramLabel = "WORD=TYPE",
            description = "What its own words or titles mean, as in Loan=serial.")
    private Map<String, InstrumentType> types = new LinkedHashMap<>();

    @Option(names = "--as-of", paramLabel = "DATE", description = "The date to read it at, in place of its own.")
    private Arguments.@Nullable Days asOf;

    @Option(names = "--coupon-frequency", paramLabel = "N", description = "Coupons a year, where it does not say.")
    private @Nullable Integer frequency;

    @Option(
            names = "--currency",
            paramLabel = "CODE",
            description = "The home currency. Without --fx it only names the amounts.")
    private String currency = "";

    @Option(
            names = "--scale",
            paramLabel = "one|thousand|million|billion|trillion",
            description = "Names the scale of its amounts. Nothing is rescaled.")
    private MoneyUnit.Scale scale = MoneyUnit.Scale.UNKNOWN;

    @Option(
            names = "--fx",
            paramLabel = "USD=RATE",
            description = {
                "A foreign currency's price in home units; repeatable.",
                "It may go on with drift:2, volatility:10 and rate:4, in percent a year."
            })
    private List<ForeignCurrency> currencies = new ArrayList<>();

    /** Reads the list and tells how; {@code otherwise} is the date of one that has none. */
    public final PortfolioReading read(
            Path file, @Nullable DateOrder dateOrder, @Nullable LocalDate otherwise, Voice output) {
        PortfolioChoices choices = new PortfolioChoices(
                sheet,
                columns,
                types,
                dateOrder,
                asOf == null ? null : asOf.last(),
                frequency,
                new MoneyUnit(currency, scale),
                currencies,
                false);
        return read(file, choices, otherwise, output);
    }

    static PortfolioReading read(Path file, PortfolioChoices choices, @Nullable LocalDate otherwise, Voice output) {
        try {
            PortfolioReading reading = PortfolioImporter.read(
                    PortfolioLayout.of(SourceFile.read(file), choices, Progress.NONE), otherwise);
            output.note(reading.notes());
            output.warn(reading.warnings());
            return reading;
        } catch (OpenQuestion open) {
            String option = switch (open.kind()) {
                case TYPE -> "--types \"" + open.subject().replace(",", "").replace('=', ' ') + "=TYPE\"";
                case COLUMN -> "--columns \"" + open.subject() + "=HEADING\"";
                case RATE ->
                    "--fx \"" + open.subject() + "=RATE\""
                            + (choices.unit().currency().isEmpty()
                                    ? ", or --currency " + open.subject() + " if it is the home currency"
                                    : "");
            };
            throw new InputException(open.getMessage() + "; give " + option, open);
        }
    }
}
