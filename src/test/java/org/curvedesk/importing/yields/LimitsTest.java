package org.curvedesk.importing.yields;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Random;
import java.util.function.Supplier;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.apache.poi.poifs.crypt.EncryptionInfo;
import org.apache.poi.poifs.crypt.EncryptionMode;
import org.apache.poi.poifs.crypt.Encryptor;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.curvedesk.CurveDesk;
import org.curvedesk.Run;
import org.curvedesk.importing.cells.Limits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files that must be refused, each by the real program in a heap of 512 MB. */
class LimitsTest {
    private static final Path WORKBOOK = Path.of("samples/simulated-negative-rates.xlsx");

    @TempDir
    Path folder;

    private void refused(Path file, String message) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx512m",
                        "-XX:+ExitOnOutOfMemoryError",
                        "-cp",
                        System.getProperty("java.class.path"),
                        CurveDesk.class.getName(),
                        "data",
                        file.toString())
                .start();
        String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
        new Run(process.waitFor(), "", err).refused(file.getFileName().toString(), message);
    }

    /** The sample workbook with one part replaced by a start and many megabytes of filler. */
    private Path workbook(String part, String start, Supplier<String> filler, int megabytes) throws IOException {
        Path file = folder.resolve("big.xlsx");
        try (ZipFile sample = new ZipFile(WORKBOOK.toFile());
                ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
            for (ZipEntry entry : Collections.list(sample.entries())) {
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write(
                        entry.getName().endsWith(part)
                                ? start.getBytes(UTF_8)
                                : sample.getInputStream(entry).readAllBytes());
                for (long written = 0; entry.getName().endsWith(part) && written < megabytes * 1_000_000L; ) {
                    byte[] bytes = filler.get().getBytes(UTF_8);
                    out.write(bytes);
                    written += bytes.length;
                }
            }
        }
        return file;
    }

    @Test
    void aZipBomb() throws Exception {
        String megabyte = " ".repeat(1_000_000);
        refused(workbook("sheet1.xml", "<worksheet><sheetData>", () -> megabyte, 100), "unpacks to far more");
    }

    @Test
    void anEndlessCellThatDoesNotPackLikeABomb() throws Exception {
        Random random = new Random(1);
        refused(
                workbook(
                        "sheet1.xml",
                        "<worksheet><sheetData><row><c><v>",
                        () -> Long.toHexString(random.nextLong()).repeat(20),
                        30),
                "characters in one row");
    }

    @Test
    void anEndlessLine() throws Exception {
        refused(
                Files.writeString(folder.resolve("line.csv"), "date,1Y\n2020-01-31,1\n" + "7".repeat(20_000_000)),
                "line 2: the next row is beyond the limit");
        refused(Files.writeString(folder.resolve("commas.csv"), "1,".repeat(1_000_000)), "100,000 columns");
    }

    @Test
    void tooManyRows() throws Exception {
        refused(Files.writeString(folder.resolve("rows.csv"), "1\n".repeat(Limits.ROWS + 1)), "2,000,000 rows");
    }

    @Test
    void tooManyBytes() throws Exception {
        Path file = folder.resolve("huge.csv");
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength(Limits.FILE_BYTES + 1L);
        }
        refused(file, "250,000,000 bytes");
    }

    @Test
    void anEncryptedWorkbook() throws Exception {
        Path file = folder.resolve("secret.xlsx");
        try (POIFSFileSystem container = new POIFSFileSystem();
                OutputStream out = Files.newOutputStream(file)) {
            Encryptor encryptor = new EncryptionInfo(EncryptionMode.agile).getEncryptor();
            encryptor.confirmPassword("secret");
            try (OutputStream plain = encryptor.getDataStream(container)) {
                Files.copy(WORKBOOK, plain);
            }
            container.writeFilesystem(out);
        }
        refused(file, "encrypted");
    }

    @Test
    void aWebPageNamedLikeAWorkbook() throws Exception {
        refused(
                Files.writeString(folder.resolve("page.xlsx"), "\n<!DOCTYPE html>\n<html><body>Sign in</body></html>"),
                "web page");
    }
}
