package org.curvedesk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.curvedesk.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MarketsCommandTest {
    @TempDir
    Path folder;

    /** Exact Nelson-Siegel curves whose level is a random walk. */
    private Path market(String name, int firstYear, double level, int... years) throws IOException {
        Random random = new Random(firstYear);
        StringBuilder text = new StringBuilder(
                "date" + IntStream.of(years).mapToObj(each -> "," + each + "Y").collect(Collectors.joining()) + "\n");
        for (YearMonth month = YearMonth.of(firstYear, 1); month.getYear() < 2016; month = month.plusMonths(1)) {
            level += 0.1 * random.nextGaussian();
            double slope = -1 + 0.1 * random.nextGaussian();
            text.append(month.atEndOfMonth());
            for (int each : years) {
                text.append(',')
                        .append(level + slope * -Math.expm1(-0.7 * each) / (0.7 * each) + 0.02 * random.nextGaussian());
            }
            text.append('\n');
        }
        return Files.writeString(folder.resolve(name + ".csv"), text);
    }

    @Test
    void eachMarketHasTheNumbersThatItHasAlone() throws IOException {
        Path north = market("north", 2006, 4, 1, 2, 5, 10);
        Path south = market("south", 2008, 7, 1, 2, 3, 7, 10);
        Run markets = Run.of("markets --table markets", north, south);
        assertThat(markets.out()).startsWith("market,from,to,count,mean,sd,lowest,highest");
        assertThat(markets.column("count")).containsExactly(120, 96);
        assertThat(markets.err()).contains("common span is 2008-01 to 2015-12");
        assertThat(markets.value("sd", "market=south"))
                .isEqualTo(Run.of("data --table statistics", south).value("sd", "series=2Y"));
        assertThat(Run.of("markets --common-span --model dns --table fits", north, south)
                        .value("rmse_bp", "market=north"))
                .isEqualTo(Run.of("fit --from 2008 --model dns --table summary", north)
                        .value("rmse_bp"));
        assertThat(Run.of("markets --model random-walk --horizons 1M --table lights", north, south)
                        .column("coverage90", "market=south"))
                .containsExactly(Run.of("backtest --model random-walk --horizons 1M --table lights", south)
                        .column("coverage90"));
    }

    @Test
    void whatAMarketLacksIsSaidAndSparesTheOthers() throws IOException {
        Path north = market("north", 2006, 4, 1, 2, 5, 10);
        Path thin = market("thin", 2006, 4, 3, 10);
        Run run = Run.of("markets --table markets", north, thin, north);
        assertThat(run.rows())
                .extracting(row -> row.get("market") + ":" + row.get("count"))
                .containsExactly("north:120", "thin:0", "north 2:120");
        assertThat(run.err()).contains("thin has no 2Y yield");
        assertThat(Run.of("markets --model svensson,dns --table fits", north, thin)
                        .rows())
                .filteredOn(row -> row.get("model").equals("dns"))
                .extracting(row -> row.get("failure").isEmpty())
                .containsExactly(true, false);
        Run.of("markets", north).refused("two or more files");
    }
}
