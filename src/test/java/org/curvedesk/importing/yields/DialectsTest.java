package org.curvedesk.importing.yields;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Words;
import org.curvedesk.curve.Compounding;
import org.curvedesk.curve.QuoteType;
import org.curvedesk.curve.Tenor;
import org.curvedesk.curve.YieldPanel;
import org.curvedesk.importing.cells.SourceFile;
import org.curvedesk.importing.portfolio.PortfolioImporter;
import org.curvedesk.instrument.InstrumentType;
import org.curvedesk.numerics.Progress;
import org.junit.jupiter.api.Test;

/** Random panels and portfolios, written in random dialects, must read back equal. */
class DialectsTest {
    private static final List<String> DATES = List.of(
            "yyyy-MM-dd",
            "dd/MM/yyyy",
            "M/d/yyyy",
            "dd.MM.yy",
            "MM/dd/yy",
            "yyyyMMdd",
            "d MMM yyyy",
            "MMMM d, yyyy",
            "dd-MMM-yy",
            "yyyy/MM/dd '00:00'",
            "serial",
            "yyyyMM",
            "yyyy'M'MM",
            "MMM yyyy");
    private static final List<IntFunction<String>> TENORS = List.of(
            months -> Tenor.ofMonths(months).toString(),
            months -> months < 12 ? months + " Mo" : months / 12 + " Yr",
            months -> months < 12 ? months + " mdr" : months / 12 + " år",
            months -> months < 12 ? "DGS" + months + "MO" : "DGS" + months / 12,
            months -> "Curve - " + (months < 12 ? months + "-month" : months / 12 + "-year") + " spot rate",
            months -> Words.number(months / 12.0),
            String::valueOf);

    private Random random;

    private <T> T any(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }

    private static String date(LocalDate date, String pattern) {
        return pattern.equals("serial")
                ? String.valueOf(date.toEpochDay() + 25_569)
                : DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH).format(date);
    }

    @Test
    void panels() throws IOException {
        for (int seed = 0; seed < 400; seed++) {
            random = new Random(new Random(seed).nextLong());
            YieldPanel panel = randomPanel();
            SourceFile file = write(table(panel));
            String context = "seed " + seed + "\n"
                    + new String(file.bytes(), 0, Math.min(400, file.bytes().length), StandardCharsets.ISO_8859_1);
            try {
                YieldPanel read = YieldImporter.read(
                                file,
                                ImportOptions.of(null, null, QuoteType.ZERO, Compounding.CONTINUOUS),
                                Progress.NONE)
                        .quotes();
                assertThat(List.of(read.dates(), read.tenors()))
                        .as(context)
                        .isEqualTo(List.of(panel.dates(), panel.tenors()));
                for (int date = 0; date < panel.size(); date++) {
                    assertThat(read.row(date)).as(context).containsExactly(panel.row(date), within(1e-15));
                }
            } catch (InputException e) {
                throw new AssertionError(context, e);
            }
        }
    }

    @Test
    void portfolios() throws IOException {
        for (int seed = 0; seed < 150; seed++) {
            random = new Random(new Random(seed).nextLong());
            String pattern = any(DATES.subList(0, 11));
            Locale locale = any(List.of(Locale.US, Locale.GERMANY));
            String amount = any(List.of("%.2f", "%,.2f"));
            List<List<String>> rows = new ArrayList<>(List.of(any(List.of(
                    List.of("id", "type", "notional", "coupon", "maturity"),
                    List.of("ISIN", "Instrument type", "Nominal amount", "Coupon (%)", "Maturity date")))));
            List<Object> expected = new ArrayList<>();
            for (int i = 0; i < 6; i++) {
                InstrumentType type = i == 0
                        ? InstrumentType.FIXED
                        : any(List.copyOf(EnumSet.complementOf(EnumSet.of(InstrumentType.SCHEDULED))));
                double notional = random.nextInt(1, 900_000_000) / 100.0;
                double coupon = random.nextInt(1, 60) / 8.0;
                LocalDate maturity = LocalDate.of(
                        random.nextInt(2025, 2075), random.nextInt(1, 13), i == 3 ? 25 : random.nextInt(1, 29));
                rows.add(List.of(
                        "Lån " + i,
                        Words.of(type),
                        String.format(locale, amount, notional),
                        String.format(locale, "%.3f", coupon),
                        date(maturity, pattern)));
                expected.add(List.of("Lån " + i, type, notional, coupon / 100, maturity));
            }
            SourceFile file = write(rows);
            assertThat(PortfolioImporter.read(file, Progress.NONE).positions().stream()
                            .map(each -> List.of(
                                    each.id(),
                                    each.type(),
                                    each.notional(),
                                    each.coupon(),
                                    each.maturity().date(LocalDate.EPOCH)))
                            .toList())
                    .as("seed " + seed)
                    .isEqualTo(expected);
        }
    }

    private YieldPanel randomPanel() {
        YearMonth first = YearMonth.of(random.nextInt(1965, 2020), random.nextInt(1, 13));
        List<LocalDate> dates = IntStream.range(0, random.nextInt(14, 30))
                .mapToObj(month -> first.plusMonths(month).atEndOfMonth())
                .toList();
        List<Tenor> tenors = IntStream.of(3, 6, 12, 24, 36, 60, 84, 120, 360)
                .filter(months -> months == 3 || months == 120 || random.nextBoolean())
                .mapToObj(Tenor::ofMonths)
                .toList();
        double[][] rows = new double[dates.size()][];
        Arrays.setAll(
                rows,
                date -> IntStream.range(0, tenors.size())
                        .mapToDouble(k ->
                                random.nextInt(15) == 0 && k > 0 ? Double.NaN : random.nextInt(-9_000, 120_000) / 1e6)
                        .toArray());
        return YieldPanel.of(dates, tenors, rows);
    }

    private List<List<String>> table(YieldPanel panel) {
        String pattern = any(DATES);
        IntFunction<String> tenor = any(TENORS);
        String missing = any(List.of("", "NA", ".", "-", "#N/A", "NaN"));
        String mark = any(List.of(".", ","));
        String minus = any(List.of("-", "-", "–"));
        int shift = any(List.of(0, 2, 2, 2, 4));
        String sign = shift == 2 ? any(List.of("", "", "%", " %")) : "";
        List<Integer> dates =
                new ArrayList<>(IntStream.range(0, panel.size()).boxed().toList());
        List<Integer> tenors = new ArrayList<>(
                IntStream.range(0, panel.tenors().size()).boxed().toList());
        Collections.shuffle(tenors, random);
        any(List.<Runnable>of(() -> {}, () -> Collections.reverse(dates), () -> Collections.shuffle(dates, random)))
                .run();
        BiFunction<Integer, Integer, String> cell = (date, k) -> {
            if (date < 0) {
                return k < 0 ? "Date" : tenor.apply(panel.tenors().get(k).months());
            }
            if (k < 0) {
                return date(panel.dates().get(date), pattern);
            }
            return Double.isNaN(panel.get(date, k))
                    ? missing
                    : BigDecimal.valueOf(panel.get(date, k))
                                    .movePointRight(shift)
                                    .toPlainString()
                                    .replace(".", mark)
                                    .replace("-", minus)
                            + sign;
        };
        List<List<String>> rows = new ArrayList<>();
        Shape shape = any(List.of(Shape.values()));
        if (shape == Shape.LONG) {
            rows.add(List.of("date", "maturity", "yield"));
            dates.forEach(date -> tenors.forEach(
                    k -> rows.add(List.of(cell.apply(date, -1), cell.apply(-1, k), cell.apply(date, k)))));
            return rows;
        }
        dates.add(0, -1);
        tenors.add(0, -1);
        for (int outer : shape == Shape.WIDE ? dates : tenors) {
            rows.add((shape == Shape.WIDE ? tenors : dates)
                    .stream()
                            .map(inner -> shape == Shape.WIDE ? cell.apply(outer, inner) : cell.apply(inner, outer))
                            .toList());
        }
        return rows;
    }

    /** With or without a title, an empty row and a footer; as text or as a workbook of text cells. */
    private SourceFile write(List<List<String>> table) throws IOException {
        List<List<String>> rows = new ArrayList<>(table);
        if (random.nextBoolean()) {
            rows.addAll(0, List.of(List.of("Government debt, as of 2021"), List.of("")));
        }
        if (random.nextBoolean()) {
            rows.addAll(List.of(List.of(""), List.of("Source: our own")));
        }
        if (random.nextInt(10) == 0) {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            try (Workbook workbook = random.nextBoolean() ? new HSSFWorkbook() : new XSSFWorkbook()) {
                var sheet = workbook.createSheet();
                for (int r = 0; r < rows.size(); r++) {
                    Row row = sheet.createRow(r);
                    rows.get(r)
                            .forEach(text -> row.createCell(Math.max(1, row.getLastCellNum()))
                                    .setCellValue(text));
                }
                workbook.write(bytes);
            }
            return SourceFile.of("f.xlsx", bytes.toByteArray());
        }
        String separator = any(List.of(",", ";", "\t", "|"));
        boolean quoteAll = random.nextInt(4) == 0;
        String text = rows.stream()
                .map(row -> row.stream()
                        .map(field -> quoteAll || field.contains(separator) ? '"' + field + '"' : field)
                        .collect(joining(separator)))
                .collect(joining(any(List.of("\n", "\r\n", "\r"))));
        String charset = any(List.of("UTF-8", "UTF-8 with a mark", "UTF-16", "UTF-16LE", "windows-1252"));
        return SourceFile.of(
                "f.csv",
                charset.endsWith("mark") ? ("\uFEFF" + text).getBytes(UTF_8) : text.getBytes(Charset.forName(charset)));
    }
}
