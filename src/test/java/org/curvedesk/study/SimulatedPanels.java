package org.curvedesk.study;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.curvedesk.RealData;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.model.CurvePricer;
import org.curvedesk.model.ModelFit;
import org.curvedesk.model.ModelSettings;
import org.curvedesk.numerics.Progress;
import org.curvedesk.numerics.RandomStream;

/** Panels that the product simulates from known parameters. Run as a program, it writes the simulated sample. */
public final class SimulatedPanels {
    public static final List<Tenor> TENORS =
            Stream.of(RealData.NINE_TENORS.split(",")).map(Tenor::parse).toList();

    private SimulatedPanels() {}

    /** Reads "kappa1=0.1,theta1=3" with rates in percent, as the command line does. */
    public static Map<String, Double> parameters(String text) {
        Map<String, Double> values = new HashMap<>();
        for (String pair : text.split(",")) {
            String[] parts = pair.split("=");
            values.put(parts[0], Double.parseDouble(parts[1]) / (parts[0].matches("kappa.|lambda") ? 1 : 100));
        }
        return values;
    }

    /** The same curve on each of some month ends, the last in December 2020. */
    public static YieldPanel constant(int months, DoubleUnaryOperator rateByYears) {
        double[][] rows = new double[months][];
        Arrays.setAll(
                rows,
                month -> TENORS.stream()
                        .mapToDouble(Tenor::years)
                        .map(rateByYears)
                        .toArray());
        return YieldPanel.of(monthEnds(YearMonth.of(2021, 1).minusMonths(months), months), TENORS, rows);
    }

    /** The model with all its parameters fixed. */
    public static ModelFit filtered(String model, String parameters, YieldPanel panel) {
        return ModelCatalogue.find(model)
                .model()
                .fit(panel, ModelSettings.DEFAULT.withFixed(parameters(parameters)), Progress.NONE);
    }

    /** Month-end yields from January 2000, with measurement errors. */
    public static YieldPanel simulate(String model, String parameters, double[] start, int months, long seed) {
        return simulate(model, parameters, start, monthEnds(YearMonth.of(2000, 1), months), seed);
    }

    /** Yields on any dates, with measurement errors. */
    public static YieldPanel simulate(
            String model, String parameters, double[] start, List<LocalDate> dates, long seed) {
        ModelFit fit = filtered(model, parameters, constant(1, years -> 0.02));
        RandomStream random = new RandomStream(seed, 0);
        CurvePricer pricer = fit.pricer(Tenor.inYears(TENORS));
        double noise = parameters(parameters).get("noise");
        double[] state = fit.state(0);
        System.arraycopy(start, 0, state, 0, start.length);
        double[][] rows = new double[dates.size()][TENORS.size()];
        double[] steps = YieldPanel.of(dates, TENORS, rows).steps();
        for (int date = 0; date < rows.length; date++) {
            double[] row = rows[date];
            if (date > 0) {
                fit.transition(steps[date]).advance(state, random);
            }
            pricer.price(state, row);
            Arrays.setAll(row, k -> row[k] + noise * random.normal());
        }
        return YieldPanel.of(dates, TENORS, rows);
    }

    static YieldPanel negativeRates() {
        String parameters =
                "kappa1=0.12,kappa2=0.2,kappa3=0.5,theta1=1.5,theta2=-2.5,theta3=-2.5,sigma1=0.5,sigma2=0.8,sigma3=1.5,lambda=0.4,noise=0.03,bound=-0.75";
        return simulate("sr3", parameters, new double[] {0.055, -0.015, 0}, 276, 3);
    }

    private static List<LocalDate> monthEnds(YearMonth first, int count) {
        return IntStream.range(0, count)
                .mapToObj(month -> first.plusMonths(month).atEndOfMonth())
                .toList();
    }

    public static void main(String[] args) throws IOException {
        YieldPanel panel = negativeRates();
        try (XSSFWorkbook workbook = new XSSFWorkbook();
                OutputStream out = Files.newOutputStream(Path.of("samples/simulated-negative-rates.xlsx"))) {
            workbook.getProperties().getCoreProperties().setCreator("CurveDesk");
            Sheet sheet = workbook.createSheet("Simulated");
            sheet.createRow(0)
                    .createCell(0)
                    .setCellValue(
                            "Simulated by CurveDesk, not market data: zero-coupon yields in percent, continuous compounding");
            Row headings = sheet.createRow(2);
            headings.createCell(0).setCellValue("Date");
            TENORS.forEach(
                    tenor -> headings.createCell(headings.getLastCellNum()).setCellValue(tenor.toString()));
            CellStyle iso = workbook.createCellStyle();
            iso.setDataFormat(workbook.createDataFormat().getFormat("yyyy-mm-dd"));
            sheet.setColumnWidth(0, 12 * 256);
            for (int date = 0; date < panel.size(); date++) {
                Row row = sheet.createRow(3 + date);
                row.createCell(0).setCellValue(panel.dates().get(date));
                row.getCell(0).setCellStyle(iso);
                for (double rate : panel.row(date)) {
                    row.createCell(row.getLastCellNum()).setCellValue(Math.round(rate * 1e6) / 1e4);
                }
            }
            workbook.write(out);
        }
    }
}
