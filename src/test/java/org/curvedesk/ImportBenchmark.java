package org.curvedesk;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.curvedesk.base.Words;
import org.curvedesk.importing.cells.SourceFile;
import org.curvedesk.importing.yields.ImportOptions;
import org.curvedesk.numerics.Progress;
import org.curvedesk.study.SampleSettings;
import org.curvedesk.study.StudyData;

/** Times the reading of files of the Federal Reserve's shape, up to ten times its size: see docs/performance.md. */
public final class ImportBenchmark {
    private static final int TENORS = 100;

    private ImportBenchmark() {}

    public static void main(String[] args) throws IOException {
        Path file = Files.createTempFile("curvedesk", ".table");
        try {
            for (boolean workbook : new boolean[] {false, true}) {
                for (int rows : new int[] {16_000, 48_000, 160_000}) {
                    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
                        write(out, rows, workbook);
                    }
                    long start = System.nanoTime();
                    StudyData data = StudyData.read(
                            List.of(SourceFile.read(file)),
                            ImportOptions.AUTOMATIC,
                            SampleSettings.DEFAULT,
                            Progress.NONE);
                    double seconds = (System.nanoTime() - start) / 1e9;
                    System.gc();
                    long held = Runtime.getRuntime().totalMemory()
                            - Runtime.getRuntime().freeMemory();
                    System.out.println(Words.format(
                            "%-4s %4d MB, %s: %.1f s, %d MB held",
                            workbook ? "xlsx" : "csv",
                            Files.size(file) / 1_000_000,
                            data.imported().quotes(),
                            seconds,
                            held / 1_000_000));
                }
            }
        } finally {
            Files.delete(file);
        }
    }

    private static void write(OutputStream out, int rows, boolean asWorkbook) throws IOException {
        Random random = new Random(1);
        try (SXSSFWorkbook workbook = new SXSSFWorkbook()) {
            var sheet = workbook.createSheet();
            for (int r = 0; r <= rows; r++) {
                Row row = asWorkbook ? sheet.createRow(r) : null;
                for (int k = 0; k <= TENORS; k++) {
                    double rate = random.nextInt(30_000_000, 31_000_000) / 1e7;
                    String text = r == 0
                            ? (k == 0 ? "date" : k + "M")
                            : k == 0 ? LocalDate.of(1750, 1, 1).plusDays(r).toString() : null;
                    if (row == null) {
                        out.write(((text == null ? String.valueOf(rate) : text) + (k == TENORS ? "\n" : ","))
                                .getBytes(UTF_8));
                    } else if (text == null) {
                        row.createCell(k).setCellValue(rate);
                    } else {
                        row.createCell(k).setCellValue(text);
                    }
                }
            }
            if (asWorkbook) {
                workbook.write(out);
            }
        }
    }
}
