package org.curvedesk.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.awt.geom.Rectangle2D;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.util.AreaReference;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xslf.usermodel.XMLSlideShow;
import org.apache.poi.xslf.usermodel.XSLFShape;
import org.apache.poi.xslf.usermodel.XSLFTextShape;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.curvedesk.Run;
import org.curvedesk.base.InputException;
import org.curvedesk.chart.Caption;
import org.curvedesk.chart.Exhibit;
import org.curvedesk.chart.Figure;
import org.curvedesk.chart.Series;
import org.curvedesk.chart.Series.Mark;
import org.curvedesk.chart.Subject;
import org.curvedesk.chart.Table;
import org.curvedesk.chart.XAxis;
import org.curvedesk.report.Report;
import org.curvedesk.study.Studies;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.w3c.dom.Element;

class OfficeFilesTest {
    private static final Report REPORT = new Report(
            "Longer bonds would cost £1.2 bn a year more by 2029/30, and take £4.8 bn off what could go wrong in that year",
            "Made today.",
            "Source: ours.",
            List.of(),
            List.of(),
            List.of());
    private static final double[] X = {0, 1, 2, 3};
    private static final XAxis YEARS = XAxis.named("Fiscal year", List.of("2025/26", "2026/27", "2027/28", "2028/29"));
    private static final List<String> SENTENCES = List.of(
            "Interest is expected to cost £96 bn in 2026/27, or 3.1 % of GDP, and one year in twenty it would be above £109 bn.",
            String.join(" ", Studies.NAMES));
    private static final Figure FAN = figure(
            "fan",
            YEARS,
            Series.band(subject(0), "90 %", Mark.BAND, X, new double[] {1, 0, -1, -2}, new double[] {1, 3, 5, 6}),
            line(0, Mark.BOLD, X, 1, 1.5, 2, 2));
    private static final Figure WATERFALL = figure(
            "steps",
            XAxis.named("", List.of("Before", "The curve", "=1+1", "After")),
            Series.band(subject(0), "", Mark.STACKED, new double[] {0, 3}, new double[] {0, 0}, new double[] {4, -1}),
            Series.band(subject(1), "", Mark.STACKED, new double[] {1, 2}, new double[] {4, 3}, new double[] {3, -1}));
    private static final Figure CURVE = figure(
            "curve",
            XAxis.MATURITY,
            Series.band(
                    subject(1), "90 %", Mark.BAND, new double[] {0.25, 1, 10}, new double[] {1, 1, 2}, new double[] {
                        2, 3, 6
                    }),
            line(2, Mark.POINTS, new double[] {1, 5}, 2, 3));
    private static final List<Figure> FIGURES = List.of(
            FAN,
            WATERFALL,
            CURVE,
            figure(
                    "history",
                    XAxis.HISTORY,
                    line(0, Mark.LINE, new double[] {18_000, 18_300, 19_000}, 1, Double.NaN, 2),
                    line(1, Mark.DASHED, new double[] {18_000, 19_000}, 2, 3)),
            figure(
                    "bars",
                    YEARS,
                    line(0, Mark.BARS, X, 1, -2, 3, 4),
                    line(1, Mark.BARS, X, 2, 2, 1, 5),
                    line(2, Mark.JOINED_POINTS, X, 3, 0, 4, 9)),
            figure(
                    "bins",
                    XAxis.of(XAxis.Kind.NUMBER, "Cost"),
                    line(0, Mark.HISTOGRAM, new double[] {0.5, 1.5, 2.5}, 20, 50, 30),
                    line(1, Mark.DOTTED, new double[] {0, 3}, 33, 33)),
            figure(
                    "years",
                    XAxis.of(XAxis.Kind.COUNT, "Year"),
                    line(0, Mark.THIN, new double[] {2020, 2021, 2025}, 1, 3, 2)),
            figure(
                    "scatter",
                    XAxis.of(XAxis.Kind.SCATTER, "Risk"),
                    Series.named(subject(0), Mark.RINGS, List.of(1, 2), x -> x, x -> 5 - x, x -> "=A" + x),
                    Series.named(subject(2), Mark.DIAMONDS, List.of(3), x -> x, x -> x, x -> "own")),
            figure("heat", XAxis.of(XAxis.Kind.COUNT, "Year"), line(0, Mark.HEAT, X, 1, -1, 2, 0)));

    @TempDir
    Path folder;

    private static Subject subject(int index) {
        return Subject.second(Studies.NAMES.get(index), index);
    }

    private static Series line(int subject, Mark mark, double[] x, double... y) {
        return Series.of(subject(subject), "", mark, x, y);
    }

    private static Figure figure(String name, XAxis axis, Series... series) {
        return new Figure(
                new Caption(name, "The " + name + " of <'us'> & them", "Help."), axis, "£ bn", List.of(series));
    }

    static byte[] briefing(ReportFormat format, @Nullable OfficeTemplate template, List<? extends Exhibit> exhibits)
            throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Paper paper = format.paper(REPORT, template)) {
            for (Exhibit exhibit : exhibits) {
                paper.section(REPORT.title(), SENTENCES, List.of(exhibit));
            }
            paper.writeTo(bytes);
        }
        return bytes.toByteArray();
    }

    static List<Exhibit> everyKind() {
        return Stream.<Exhibit>concat(FIGURES.stream(), Stream.of(FAN.table())).toList();
    }

    @ParameterizedTest
    @EnumSource(names = {"WORD", "POWERPOINT", "EXCEL"})
    void allButHeatMapsAreValidNativeChartsThatShowTheirCells(ReportFormat format) throws Exception {
        byte[] file = briefing(format, null, everyKind());
        assertThat(OfficeSchemas.faults(file)).isEmpty();
        Map<String, byte[]> parts = OfficeSchemas.parts(file);
        assertThat(parts.keySet()).filteredOn(name -> name.endsWith(".png")).hasSize(1);
        List<String> charts = parts.keySet().stream()
                .filter(name -> name.matches(".*/chart\\d+.xml"))
                .toList();
        assertThat(charts).hasSize(FIGURES.size() - 1);
        assertThat(new String(parts.get(charts.get(0)), UTF_8)).contains(">2025/26<", ">=1+1<");
        for (String chart : charts) {
            byte[] data = format == ReportFormat.EXCEL
                    ? file
                    : parts.get(chart.replace("charts/chart", "embeddings/data").replace(".xml", ".xlsx"));
            try (XSSFWorkbook book = new XSSFWorkbook(new ByteArrayInputStream(data))) {
                book.getCreationHelper().createFormulaEvaluator().evaluateAll();
                OfficeSchemas.elements(OfficeSchemas.parse(parts.get(chart)).getElementsByTagNameNS(Markup.CHART, "f"))
                        .forEach(reference -> assertCached(reference, book));
            }
        }
    }

    private static void assertCached(Element reference, XSSFWorkbook book) {
        CellReference first = new AreaReference(reference.getTextContent(), null).getFirstCell();
        Element cache = (Element) reference.getNextSibling();
        assertThat(OfficeSchemas.elements(cache.getElementsByTagNameNS(Markup.CHART, "pt")))
                .isNotEmpty()
                .allSatisfy(point -> {
                    Cell cell = book.getSheet(first.getSheetName())
                            .getRow(first.getRow() + Integer.parseInt(point.getAttribute("idx")))
                            .getCell(first.getCol());
                    if (cache.getLocalName().equals("strCache")) {
                        assertThat(cell.getCellType()).isEqualTo(CellType.STRING);
                        assertThat(cell.getStringCellValue())
                                .isEqualTo(point.getTextContent().replace("_x005F_", "_"));
                    } else {
                        assertThat(cell.getNumericCellValue())
                                .isCloseTo(Double.parseDouble(point.getTextContent()), within(1e-12));
                    }
                });
    }

    private static double[] stack(ChartPlan plan, int row) {
        return plan.traces().stream()
                .mapToDouble(trace -> plan.cells.number(trace.y().column(), row))
                .toArray();
    }

    @Test
    void floatingBarsAndBandsStandWhereTheFigureHasThem() {
        ChartPlan steps = new ChartPlan(WATERFALL, "s", 0, 0);
        assertThat(steps.traces()).extracting(ChartPlan.Trace::visible).containsExactly(true, false, true, true);
        assertThat(stack(steps, 1)).containsExactly(Double.NaN, 3, 1, 0); // from 3 to 4
        assertThat(stack(steps, 2)).containsExactly(Double.NaN, 0, 3, -1); // from −1 to 3
        ChartPlan curve = new ChartPlan(CURVE, "s", 0, 0);
        assertThat(curve.places[60]).isEqualTo(5);
        assertThat(stack(curve, 60)).containsExactly(new double[] {1 + 4 / 9.0, 2 + 8 / 9.0, 3}, within(1e-12));
    }

    @Test
    void theSchemasFindAMissingStyleAWrongOrderAndALostPart() throws Exception {
        byte[] file = briefing(ReportFormat.WORD, null, List.of(FIGURES.get(7)));
        assertThat(OfficeSchemas.faults(
                        OfficeSchemas.edited(file, "word/charts/chart1.xml", "<c:scatterStyle[^>]*>", "")))
                .singleElement()
                .asString()
                .contains("scatterStyle");
        assertThat(OfficeSchemas.faults(OfficeSchemas.edited(
                        file, "word/document.xml", "(<w:pStyle[^>]*>)(<w:keepNext[^>]*>)", "$2$1")))
                .singleElement()
                .asString()
                .contains("pStyle");
        Map<String, byte[]> parts = OfficeSchemas.parts(file);
        parts.compute(
                "word/embeddings/data1.xlsx",
                (name, book) ->
                        assertDoesNotThrow(() -> OfficeSchemas.edited(book, "xl/workbook.xml", "sheetId=", "id=")));
        parts.remove("word/styles.xml");
        assertThat(OfficeSchemas.faults(OfficeSchemas.zipped(parts))).hasSize(2);
    }

    @Test
    void sheetsHaveNamesThatExcelAllows() throws IOException {
        try (ExcelBook book = new ExcelBook()) {
            assertThat(Stream.of(
                                    "history",
                                    "HISTORY",
                                    "'History'",
                                    "",
                                    "''",
                                    "a/b\\c?d*e[f]g:h",
                                    "x".repeat(26) + "'yz",
                                    "X".repeat(26) + "😀")
                            .map(name -> book.sheet(name).getSheetName()))
                    .containsExactly(
                            "history data",
                            "HISTORY data 2",
                            "History data 3",
                            "Sheet",
                            "Sheet 2",
                            "a b c d e f g h",
                            "x".repeat(26),
                            "X".repeat(26) + " 2");
        }
    }

    @Test
    void aSectionIsOneSlideWhoseTextFitsHoweverMuchItHolds() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Paper paper = ReportFormat.POWERPOINT.paper(REPORT, null)) {
            paper.section(
                    REPORT.title().repeat(3),
                    Collections.nCopies(12, SENTENCES.get(0)),
                    List.of(
                            Table.of(FAN.caption(), Table.indices(90))
                                    .number("n", "N", 0, n -> n)
                                    .build(),
                            FAN));
            paper.writeTo(bytes);
        }
        try (XMLSlideShow show = new XMLSlideShow(new ByteArrayInputStream(bytes.toByteArray()))) {
            assertThat(show.getSlides()).hasSize(2);
            List<XSLFShape> shapes = show.getSlides().get(1).getShapes();
            assertThat(shapes).allMatch(shape -> new Rectangle2D.Double(0, 0, 960, 540).contains(shape.getAnchor()));
            List<XSLFTextShape> texts = shapes.stream()
                    .filter(XSLFTextShape.class::isInstance)
                    .map(XSLFTextShape.class::cast)
                    .toList();
            assertThat(texts)
                    .anyMatch(text -> text.getText().contains("of 90 rows"))
                    .allSatisfy(text -> assertThat(Lettering.height(
                                    text.getText().lines().toList(),
                                    text.getTextParagraphs()
                                            .get(0)
                                            .getTextRuns()
                                            .get(0)
                                            .getFontSize(),
                                    1,
                                    text.getAnchor().getWidth()))
                            .isLessThanOrEqualTo(text.getAnchor().getHeight()));
        }
    }

    /** An old report stands for the office's file: in Danish Word's style ids, another font and another accent. */
    private Path template(ReportFormat format) throws IOException {
        byte[] old = briefing(format, null, List.of(FIGURES.get(7), FIGURES.get(8)));
        return Files.write(
                folder.resolve("office" + format.ending()),
                format == ReportFormat.WORD
                        ? OfficeSchemas.edited(
                                OfficeSchemas.edited(old, "word/styles.xml", "Heading2", "Overskrift2"),
                                "word/styles.xml",
                                "Arial",
                                "Georgia")
                        : OfficeSchemas.edited(old, "ppt/theme/theme1.xml", "4F81BD", "AB0123"));
    }

    @ParameterizedTest
    @EnumSource(names = {"WORD", "POWERPOINT"})
    void aTemplateGivesItsLookAndNoneOfItsContent(ReportFormat format) throws Exception {
        byte[] file = briefing(format, OfficeTemplate.read(template(format)), List.of(FAN));
        assertThat(OfficeSchemas.faults(file)).isEmpty();
        Map<String, byte[]> parts = OfficeSchemas.parts(file);
        assertThat(parts.keySet())
                .noneMatch(name -> name.endsWith(".png"))
                .filteredOn(name -> name.endsWith(".xlsx"))
                .hasSize(1);
        String all =
                parts.values().stream().map(part -> new String(part, UTF_8)).collect(Collectors.joining());
        assertThat(all)
                .doesNotContain("The scatter", "The heat", "scatterChart")
                .contains("=1+1", "_x0041_")
                .contains(
                        format == ReportFormat.WORD
                                ? List.of("pStyle w:val=\"Overskrift2\"", "typeface='Georgia'")
                                : List.of("AB0123", "<a:schemeClr val='accent1'>"));
    }

    @Test
    void aDamagedTemplateIsRefusedWithTheReason() throws IOException {
        byte[] good = Files.readAllBytes(template(ReportFormat.WORD));
        byte[] slides = Files.readAllBytes(template(ReportFormat.POWERPOINT));
        Map<String, byte[]> parts = OfficeSchemas.parts(good);
        parts.remove("word/styles.xml");
        Map.of(
                        "it is empty",
                        new byte[0],
                        "not an Office file",
                        "date,1Y".getBytes(UTF_8),
                        "it is damaged",
                        Arrays.copyOf(good, good.length / 2),
                        "a password",
                        HexFormat.of().parseHex("D0CF11E0A1B11AE1" + "00".repeat(600)),
                        "/word/styles.xml is missing",
                        OfficeSchemas.zipped(parts),
                        "/ppt/theme/theme1.xml is damaged",
                        OfficeSchemas.edited(slides, "ppt/theme/theme1.xml", "</a:theme>", ""),
                        "place for content",
                        OfficeSchemas.edited(slides, "ppt/presentation.xml", "12192000", "914400"),
                        "macros",
                        OfficeSchemas.edited(
                                good,
                                "[Content_Types].xml",
                                "openxmlformats-officedocument.wordprocessingml.document.main",
                                "ms-word.document.macroEnabled.main"),
                        "neither",
                        briefing(ReportFormat.EXCEL, null, List.of(FAN)))
                .forEach((reason, bytes) -> assertThatThrownBy(
                                () -> OfficeTemplate.read(Files.write(folder.resolve("bad.docx"), bytes)), reason)
                        .isInstanceOf(InputException.class)
                        .hasMessageContainingAll("bad.docx cannot be a template", reason));
    }

    @Test
    void theCommandTakesATemplateOfItsKindAndKeepsIt() throws IOException {
        String template = template(ReportFormat.WORD).toString();
        Function<String, Run> report = out -> Run.of(
                "report",
                "samples/us-treasury.csv",
                "--from",
                "2020",
                "--model",
                "dns",
                "--panes",
                "fitted-curves",
                "--template",
                template,
                "--out",
                folder.resolve(out).toString());
        report.apply("office.docx").refused("is the template");
        report.apply("r.pptx").refused("is for Word, but no --out ends in .docx");
        assertThat(report.apply("r.docx").code()).isZero();
        assertThat(OfficeSchemas.parts(Files.readAllBytes(folder.resolve("r.docx")))
                        .get("word/styles.xml"))
                .asString(UTF_8)
                .contains("Georgia");
    }
}
