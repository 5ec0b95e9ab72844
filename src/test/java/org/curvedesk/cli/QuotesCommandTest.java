package org.curvedesk.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.curvedesk.Run;
import org.curvedesk.analysis.Inputs;
import org.curvedesk.analysis.Results;
import org.curvedesk.chart.Table;
import org.curvedesk.feature.PaneSpec;
import org.curvedesk.feature.list.Features;
import org.curvedesk.importing.cells.SourceFile;
import org.curvedesk.importing.portfolio.PortfolioImporter;
import org.curvedesk.importing.quotes.QuoteImporter;
import org.curvedesk.importing.quotes.QuoteKind;
import org.curvedesk.importing.yields.ImportOptions;
import org.curvedesk.marketrisk.QuoteFile;
import org.curvedesk.marketrisk.RiskBacktest;
import org.curvedesk.model.ModelSettings;
import org.curvedesk.numerics.Progress;
import org.curvedesk.study.ModelCatalogue;
import org.curvedesk.study.Settings;
import org.curvedesk.study.Studies;
import org.curvedesk.study.Study;
import org.curvedesk.study.StudyFile;
import org.curvedesk.study.YieldMarket;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class QuotesCommandTest {
    private static final String VAR =
            "var samples/us-treasury.csv --from 2014 --states 3 --paths 100 --volatility ewma ";

    @TempDir
    Path folder;

    private Path bonds;
    private Path prices;
    private Path prepaid;

    @BeforeEach
    void writeFiles() throws IOException {
        bonds = Files.writeString(
                folder.resolve("bonds.csv"),
                "id,type,notional,coupon,maturity\nM,callable-mortgage,100,5,2032-10-01\n");
        List<String> dates = Run.of("data samples/us-treasury.csv --from 2020 --table yields").rows().stream()
                .map(row -> row.get("date"))
                .toList();
        prices = Files.writeString(
                folder.resolve("prices.csv"),
                "date,M,Other\n"
                        + dates.stream().map(date -> date + ",101,99\n").collect(Collectors.joining()));
        prepaid = Files.writeString(
                folder.resolve("prepaid.csv"),
                "date,M\n"
                        + IntStream.range(0, 12)
                                .mapToObj(i -> YearMonth.of(2019, 1).plusMonths(3L * i) + "," + (i < 5 ? 2 + i : 20 - i)
                                        + "\n")
                                .collect(Collectors.joining()));
    }

    @Test
    void quotesReachThePricesUnlessAParameterIsTyped() {
        String caps = VAR + "--caps 2Y=120,5Y=110 --cap-quotes normal ";
        double implied =
                Run.of(caps + "--table mortgage-model --portfolio", bonds).value("estimated", "name=volatility");
        double price = Run.of(caps + "--table positions --portfolio", bonds).value("clean_price");
        assertThat(Run.of(VAR + "--table positions --mortgage volatility=" + implied + " --portfolio", bonds)
                        .value("clean_price"))
                .isCloseTo(price, within(1e-8));
        assertThat(Run.of(caps + "--table positions --mortgage volatility=40 --portfolio", bonds)
                        .value("clean_price"))
                .isLessThan(price);
        Run priced = Run.of(VAR + "--table positions --portfolio", bonds, "--prices", prices);
        assertThat(priced.value("clean_price")).isCloseTo(101, within(1e-10));
        assertThat(priced.err()).contains("no such bond is in the portfolio: Other");
    }

    @Test
    void whatCannotBeUsedSaysWhatToChange() throws IOException {
        Run.of(VAR + "--caps 2Y=0.25 --portfolio", bonds)
                .refused("0.25 is not plausible for Black volatilities in percent");
        Run.of(VAR + "--mortgage notice=9 --portfolio", bonds).refused("0 to 6 months");
        Run.of(VAR + "--portfolio samples/portfolio.csv --prices", prices)
                .refused("none of its series (M, Other)", "use the same ids");
        Run.of(
                        VAR + "--portfolio",
                        bonds,
                        "--prepayments",
                        Files.writeString(prepaid, "date,M\n2020-01-01,3\n2020-04-01,5\n"))
                .refused("at least 8 payment dates");
    }

    @Test
    void aSavedStudyReportsEveryPaneOfItsQuotesAndMarkets() {
        BiFunction<Path, QuoteKind, Optional<QuoteFile>> read = (file, kind) ->
                Optional.of(QuoteImporter.read(SourceFile.read(file), kind, ImportOptions.AUTOMATIC, Progress.NONE));
        Study plain = Studies.of(Stream.of(ModelCatalogue.find("dns")), ModelSettings.DEFAULT);
        Study study = plain.with(
                        Settings.PORTFOLIO, Optional.of(PortfolioImporter.read(SourceFile.read(bonds), Progress.NONE)))
                .with(Settings.PRICES, read.apply(prices, QuoteKind.PRICES))
                .with(Settings.PREPAYMENTS, read.apply(prepaid, QuoteKind.PREPAYMENTS))
                .with(Settings.CAPS, Optional.of(QuoteFile.typed("2Y=30; 5Y=27,5")))
                .with(
                        Settings.RISK_BACKTEST,
                        new RiskBacktest.Plan(
                                Optional.of(plain.data().panel().lastDate().minusMonths(3)), 100, 0))
                .with(Settings.MARKETS, List.of(YieldMarket.of(plain.data())));
        Study opened = StudyFile.read(Studies.save(study, folder.resolve("a.curvedesk")));
        for (PaneSpec pane : Features.panes()) {
            if (Features.of(pane).title().matches("Bonds|Markets") && !pane.id().equals("market-lights")) {
                assertThat(cells(pane, opened)).as(pane.id()).isNotEmpty().isEqualTo(cells(pane, study));
            }
        }
    }

    private final Map<Study, Inputs> inputs = new IdentityHashMap<>();

    private List<String> cells(PaneSpec pane, Study study) {
        Table table = inputs.computeIfAbsent(study, each -> new Results().on(each, Progress.NONE))
                .get(pane.exhibit())
                .table();
        return table.columns().stream()
                .flatMap(column -> IntStream.range(0, table.rows())
                        .mapToObj(row -> column.cell(row).exact()))
                .toList();
    }
}
