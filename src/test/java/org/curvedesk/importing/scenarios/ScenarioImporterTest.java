package org.curvedesk.importing.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.curvedesk.base.InputException;
import org.curvedesk.forecast.CurvePaths;
import org.curvedesk.forecast.OwnFit;
import org.curvedesk.forecast.OwnScenarios;
import org.curvedesk.forecast.ScenarioSettings;
import org.curvedesk.forecast.Scenarios;
import org.curvedesk.numerics.Progress;
import org.curvedesk.study.SimulatedPanels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScenarioImporterTest {
    @TempDir
    Path folder;

    private Path file(String rows) throws IOException {
        return Files.writeString(folder.resolve("own.csv"), rows.replace('/', '\n'));
    }

    @Test
    void sparseMonthsAndTenorsAreInterpolatedFromTheObservedCurve() throws IOException {
        Path file = file("\uFEFFPath;Month;10Y;2Y/up;12;6,0;4/down;12;2;1/up;24;8;5/down;24;2;1");
        OwnScenarios read = ScenarioImporter.read(file, Progress.NONE);
        assertThat(ScenarioImporter.streamed(file, Progress.NONE)).isEqualTo(read);
        OwnFit fit = new OwnFit(read, SimulatedPanels.constant(1, years -> 0.03));
        CurvePaths.Block block = Scenarios.of(fit, 0, Scenarios.monthly(25), ScenarioSettings.DEFAULT, Progress.NONE)
                .block(0, new double[] {6});
        double[][] yields = new double[1][2];
        block.advanceTo(6);
        block.price(yields, 0);
        assertThat(yields[0]).containsExactly(new double[] {0.04, 0.0225}, within(1e-8));
        block.advanceTo(18);
        block.price(yields, 0);
        assertThat(yields[0]).containsExactly(new double[] {0.0575, 0.015}, within(1e-8));
        assertThatThrownBy(() -> Scenarios.of(fit, 0, Scenarios.monthly(26), ScenarioSettings.DEFAULT, Progress.NONE))
                .hasMessageContaining("own.csv ends with month 24");
    }

    @Test
    void decimalsAreNoticed() throws IOException {
        OwnScenarios read = ScenarioImporter.read(file("path,month,15Y/1,1,0.03/2,1,0.031"), Progress.NONE);
        assertThat(new OwnFit(read, SimulatedPanels.constant(1, years -> 0.03)).warnings())
                .anyMatch(warning -> warning.contains("in percent"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "path,month,2Y,5Y/1,0,1,2/1,1,1/2,0,1,2|line 3, column 5Y: the rate is missing",
                "path,month,2Y/1,0,1/1,1,1,5|line 3: the row has 4 cells",
                "path,month,2Y/1,0,1/1,1,NaN|line 3, column 2Y: 'NaN' is not a number",
                "path,month,2Y/1,0,1/1,1,350|line 3, column 2Y: '350' is not plausible",
                "path,month,2Y/1,0,1/1,1,1/2,0,1|line 4: path 2 ends with month 0",
                "path,month,2Y/1,0,1/2,0,1/2,1,1|line 2: path 1 ends with month 0",
                "path,month,2Y/1,0,1/1,1,1/2,0,1/2,2,1|line 5: path 2 goes on with month 2",
                "path,month,2Y/1,0,1/1,0,1|line 3: path 1 has month 0 after month 0",
                "path,month,2Y/1,0.5,1|line 2, column month",
                "path,month,2Y/,0,1|line 2, column path",
                "path,month,2Y,weight/1,0,1,1|line 1: the heading 'weight' is not known",
                "path,month,1Y,12M/1,0,1,1|line 1: two columns",
                "date,2Y/2020-01-31,1|line 1: the first row must name",
                "path,month,2Y/1,0,1|holds 1 path"
            })
    void aBadFileIsRefusedWithItsPlace(String rows, String message) throws IOException {
        Path file = file(rows);
        assertThatThrownBy(() -> ScenarioImporter.read(file, Progress.NONE))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
        assertThatThrownBy(() -> ScenarioImporter.streamed(file, Progress.NONE))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
