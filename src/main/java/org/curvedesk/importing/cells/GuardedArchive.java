package org.curvedesk.importing.cells;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.Locale;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.poi.openxml4j.util.ZipFileZipEntrySource;
import org.curvedesk.base.InputException;

/**
 * A workbook's zip archive, unpacked part by part and within limits. POI's own guard would hold every part in memory,
 * and takes the repetitive styles of real workbooks for a zip bomb.
 */
final class GuardedArchive extends ZipFileZipEntrySource {
    private static final long MOST_BYTES = 1_500_000_000;
    /** For the parts that POI holds as a tree, and for the shared strings. */
    private static final long MOST_OTHER_BYTES = 12_000_000;

    private static final long MOST_STRING_BYTES = 100_000_000;
    /** Sheets of numbers pack about tenfold. */
    private static final int MOST_RATIO = 200;

    private final String file;

    private GuardedArchive(String file, ZipFile zip) {
        super(zip);
        this.file = file;
    }

    static GuardedArchive open(SourceFile source) throws IOException {
        ZipFile zip = ZipFile.builder().setByteArray(source.bytes()).get();
        long total = 0;
        for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
            total += entry.getSize();
            if (total > MOST_BYTES
                    || (entry.getSize() > MOST_OTHER_BYTES
                            && entry.getSize() > MOST_RATIO * entry.getCompressedSize())) {
                throw bomb(source.name());
            }
        }
        return new GuardedArchive(source.name(), zip);
    }

    private static InputException bomb(String file) {
        return new InputException(
                file + ": the workbook unpacks to far more than any table of yields needs, so it is not read");
    }

    @Override
    public InputStream getInputStream(ZipArchiveEntry entry) throws IOException {
        String name = entry.getName().toLowerCase(Locale.ROOT);
        boolean sheet = name.contains("worksheets/") && !name.endsWith(".rels");
        if (!sheet && entry.getSize() > (name.contains("sharedstrings") ? MOST_STRING_BYTES : MOST_OTHER_BYTES)) {
            throw bomb(file);
        }
        return new CappedStream(super.getInputStream(entry), entry.getSize(), () -> bomb(file));
    }
}
