package org.curvedesk.cli.option;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Typed;
import org.curvedesk.importing.cells.SourceFile;
import org.curvedesk.importing.quotes.QuoteImporter;
import org.curvedesk.importing.quotes.QuoteKind;
import org.curvedesk.instrument.Cap;
import org.curvedesk.marketrisk.QuoteFile;
import org.curvedesk.study.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Market prices, cap quotes and past prepayments. */
public final class QuoteOptions {
    @Option(
            names = "--prices",
            paramLabel = "FILE",
            description = "Clean prices by date, headed by the portfolio's ids.")
    private @Nullable Path prices;

    @Option(
            names = "--prepayments",
            paramLabel = "FILE",
            description = "The percent prepaid on each payment date, to calibrate the mortgage model to.")
    private @Nullable Path prepayments;

    @Option(
            names = "--caps",
            paramLabel = "FILE|2Y=VOL,...",
            description = "At-the-money cap quotes, to imply the mortgage model's volatility from.")
    private @Nullable String caps;

    @Option(
            names = "--cap-quotes",
            paramLabel = "black[:SHIFT]|normal",
            description = "Black volatilities in percent (the default), or normal ones in bp.")
    private String quoting = "black";

    /** A parameter that was typed in {@code --mortgage} is kept. */
    public Settings addTo(Settings settings, PricingOptions pricing, DataOptions data, Voice output) {
        BiFunction<Path, QuoteKind, QuoteFile> read = (path, kind) -> {
            QuoteFile file = output.during(
                    "Reading", progress -> QuoteImporter.read(SourceFile.read(path), kind, data.options(), progress));
            output.note(
                    file.notes().stream().map(note -> file.name() + ": " + note).toList());
            return file;
        };
        boolean calibrated = !pricing.gives("gain", "gain-sd", "burnout");
        if (prepayments != null && !calibrated) {
            output.note(List.of("--mortgage gives gain, gain-sd or burnout, so none of them is calibrated."));
        }
        return settings.with(
                        Settings.PRICES, Optional.ofNullable(prices).map(path -> read.apply(path, QuoteKind.PRICES)))
                .with(
                        Settings.PREPAYMENTS,
                        Optional.ofNullable(prepayments).map(path -> read.apply(path, QuoteKind.PREPAYMENTS)))
                .with(
                        Settings.CAPS,
                        Optional.ofNullable(caps)
                                .map(text -> text.matches("\\d+[a-zA-Z] *=.*")
                                        ? QuoteFile.typed(text)
                                        : read.apply(Path.of(text), QuoteKind.CAPS)))
                .with(Settings.CAP_QUOTING, quoting())
                .with(Settings.IMPLIED, !pricing.gives("volatility"))
                .with(Settings.CALIBRATED, calibrated);
    }

    private Cap.Quoting quoting() {
        String text = quoting.toLowerCase(Locale.ROOT);
        if (!text.matches("normal|black(:.+)?")) {
            throw new InputException(
                    "--cap-quotes: '" + quoting + "' is not black, black:SHIFT with a shift in percent, or normal");
        }
        return new Cap.Quoting(
                text.equals("normal"), text.contains(":") ? Typed.number(text.substring("black:".length())) / 100 : 0);
    }
}
