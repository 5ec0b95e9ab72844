package org.curvedesk.macro;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.time.YearMonth;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.curvedesk.RealData;
import org.curvedesk.importing.cells.SourceFile;
import org.curvedesk.importing.macro.MacroImporter;
import org.curvedesk.numerics.Progress;
import org.junit.jupiter.api.Test;

class MacroEstimationTest {
    private static MacroModel read(String text) {
        return MacroEstimation.of(
                MacroImporter.read(SourceFile.of("m.csv", text.getBytes(StandardCharsets.UTF_8)), null, Progress.NONE));
    }

    private static double[] figures(MacroModel model) {
        return DoubleStream.concat(
                        Stream.of(model.inflation(), model.growth(), model.deficit(), model.exchangeRate())
                                .flatMapToDouble(each ->
                                        DoubleStream.of(each.persistence(), each.response(), 100 * each.volatility())),
                        DoubleStream.of(model.correlation()))
                .toArray();
    }

    /** Quarters of the typical economy: cpi, real GDP, the rate, the deficit and the real exchange rate. */
    private static double[][] history(int quarters) {
        Random random = new Random(5);
        Deviations now = new Deviations(
                MacroModel.TYPICAL,
                List.of(MacroModel.TYPICAL.exchangeRate()),
                random::nextGaussian,
                EnumSet.allOf(RiskSource.class),
                1);
        double[][] rows = new double[quarters][];
        double[] last = {100, 5000, 4, 0, 0};
        for (int i = 0; i < quarters; i++) {
            double rate = 4 + 0.9 * (last[2] - 4) + 0.8 * random.nextGaussian();
            now.advance(new double[] {(rate - 4) / 100});
            last = new double[] {
                last[0] * Math.exp(0.002 + now.inflation[0] / 4),
                last[1] * Math.exp(now.growth[0] / 4),
                rate,
                1 + 100 * now.deficit[0],
                80 * Math.exp(now.exchangeRates[0][0])
            };
            rows[i] = last;
        }
        return rows;
    }

    private static String file(double[][] rows) {
        return "date,cpi,real_gdp,short_rate,primary_deficit,real_fx\n"
                + IntStream.range(0, rows.length)
                        .mapToObj(i -> (1750 + i / 4) + "Q" + (i % 4 + 1)
                                + DoubleStream.of(rows[i])
                                        .mapToObj(value -> "," + value)
                                        .collect(Collectors.joining()))
                        .collect(Collectors.joining("\n"));
    }

    /** Within three standard errors of 1,000 quarters. */
    @Test
    void recoversTheEconomyThatMadeTheHistory() {
        double[] found = figures(read(file(history(1000))));
        double[] truth = figures(MacroModel.TYPICAL);
        double[] errors = {0.03, 0.03, 0.037, 0.022, 0.075, 0.043, 0.009, 0.007, 0.013, 0.009, 1e-12, 0.087, 0.032};
        IntStream.range(0, truth.length)
                .forEach(i -> assertThat(found[i]).as("figure " + i).isCloseTo(truth[i], within(3 * errors[i])));
    }

    @Test
    void everyLayoutOfOneHistoryGivesOneEconomy() {
        double[][] rows = history(60);
        double[] plain = figures(read(file(rows)));
        StringBuilder monthly = new StringBuilder(
                "Our statistics\nMonth;Primary balance (% of GDP);Policy rate;GDP, constant prices;Inflation;CPI (2015=100);REER\n");
        for (int month = 3 * rows.length - 1; month >= 0; month--) {
            double[] row = rows[month / 3];
            String line = ";" + -row[3] + ";" + row[2] / 100 + ";" + (month % 3 == 2 ? row[1] : "..") + ";2;" + row[0]
                    + ";" + 1 / row[4] + "\n";
            monthly.append(YearMonth.of(1990, 1).plusMonths(month))
                    .append(line.replace('.', ',').replace(",,", ".."));
        }
        assertThat(figures(read(monthly.toString()))).containsExactly(plain, within(1e-9));
        List<String[]> cells =
                file(rows).lines().map(line -> line.split(",", -1)).toList();
        String across = IntStream.range(0, 6)
                .mapToObj(k -> cells.stream().map(row -> row[k]).collect(Collectors.joining("\t")))
                .collect(Collectors.joining("\n"));
        assertThat(figures(read(across))).containsExactly(plain, within(1e-9));
    }

    @Test
    void aShortHistoryKeepsTheTypicalEconomyAndABadOneIsRefusedByItsRow() {
        MacroModel few = read(file(history(15)));
        assertThat(figures(few)).containsExactly(figures(MacroModel.TYPICAL));
        assertThat(few.notes()).anyMatch(note -> note.contains("inflation") && note.contains("13 usable rows"));
        String head = "year,cpi,real_gdp,short_rate\n2001,100,50,3\n";
        assertThatThrownBy(() -> read("year,inflation,real_gdp,short_rate\n2001,2,50,3"))
                .hasMessageContaining("no column is known to hold cpi");
        assertThatThrownBy(() -> read(head + "2002,-1,50,3")).hasMessageContainingAll("line 3", "'-1'");
        assertThatThrownBy(() -> read(head + "2002,1020,50,3")).hasMessageContainingAll("line 3", "jumps");
        assertThatThrownBy(() -> read(head + "2001,101,50,3")).hasMessageContainingAll("line 3", "twice");
    }

    /** The presets were estimated from these files by another program. */
    @Test
    void thePublishedSeriesGiveThePresets() throws IOException {
        StringBuilder both = new StringBuilder("country,date,cpi,real_gdp,short_rate\n");
        for (String country : List.of("us", "ea")) {
            Files.readAllLines(RealData.file("economy/" + country + "-quarterly.csv")).stream()
                    .map(line -> line.split(",", -1))
                    .filter(row -> row[0].compareTo("1998-09") > 0 && row[0].compareTo("2020") < 0)
                    .forEach(row -> both.append(String.join(
                                    ",", country, row[0], row[1], row[2], row[country.equals("us") ? 4 : 3]))
                            .append('\n'));
        }
        MacroModel pooled = read(both.toString());
        double[] presets = figures(MacroModel.TYPICAL);
        for (int i = 0; i < presets.length; i++) {
            assertThat(figures(pooled)[i])
                    .as("figure " + i)
                    .isCloseTo(presets[i], within(i % 3 == 2 || i == 12 ? 5e-3 : 5e-4));
        }
    }
}
