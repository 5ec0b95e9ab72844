package org.curvedesk.importing.cells;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.ref.SoftReference;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.codec.digest.DigestUtils;
import org.curvedesk.base.InputException;

/** A file's name and bytes, held in memory so that it can be read again with other choices. */
public final class SourceFile {

    private final String name;
    private final byte[] bytes;
    private final AtomicReference<SoftReference<List<Sheet>>> parsed = new AtomicReference<>(new SoftReference<>(null));

    private SourceFile(String name, byte[] bytes) {
        this.name = name;
        this.bytes = bytes;
    }

    public static SourceFile of(String name, byte[] bytes) {
        return new SourceFile(name, bytes.clone());
    }

    public static SourceFile read(Path path) {

        try {
            if (!Files.isRegularFile(path) && Files.exists(path)) {
                throw new InputException(path + ": this is a folder or a device, not a file");
            }
            if (Files.size(path) > Limits.FILE_BYTES) {
                throw Limits.exceeded(path.toString(), "bytes", Limits.FILE_BYTES);
            }
            if (Files.size(path) > Runtime.getRuntime().maxMemory() / 4) {
                throw Limits.tooLargeForMemory(path.toString());
            }
            return new SourceFile(String.valueOf(path.getFileName()), Files.readAllBytes(path));
        } catch (NoSuchFileException e) {
            throw new InputException(path + ": there is no such file", e);
        } catch (AccessDeniedException e) {
            throw new InputException(path + ": you do not have permission to read the file", e);
        } catch (IOException e) {
            throw new InputException(path + ": the file cannot be read (" + e.getMessage() + ")", e);
        }
    }

    public String name() {
        return name;
    }

    /** The name without its ending. */
    public String stem() {
        return name.replaceFirst("\\.\\w{1,5}$", "");
    }

    public void writeTo(OutputStream out) throws IOException {
        out.write(bytes);
    }

    /** The SHA-256 of its bytes, by which an auditor can tell the file. */
    public String checksum() {
        return DigestUtils.sha256Hex(bytes);
    }

    /** The file's sheets, parsed at most once while memory lasts. */
    List<Sheet> sheets(Supplier<List<Sheet>> parse) {
        List<Sheet> sheets = requireNonNull(parsed.get()).get();
        if (sheets == null) {
            sheets = parse.get();
            parsed.set(new SoftReference<>(sheets));
        }
        return sheets;
    }

    /** Not a copy. */
    public byte[] bytes() {
        return bytes;
    }

    public boolean isWorkbook() {
        return startsWith('P', 'K', 3, 4) || startsWith(0xD0, 0xCF, 0x11, 0xE0);
    }

    boolean startsWith(int... signature) {
        return bytes.length >= signature.length
                && IntStream.range(0, signature.length).allMatch(i -> (bytes[i] & 0xFF) == signature[i]);
    }
}
