package org.curvedesk.importing;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.curvedesk.base.InputException;

/** A file's name and bytes, held in memory so that it can be read again with other choices. */
public final class SourceFile {
    private static final int MOST_BYTES = 250_000_000;

    private final String name;
    private final byte[] bytes;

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
            if (Files.size(path) > MOST_BYTES) {
                throw new InputException(
                        path + ": the file is larger than the limit of " + MOST_BYTES / 1_000_000 + " MB");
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

    /** Not a copy. */
    byte[] bytes() {
        return bytes;
    }

    boolean startsWith(int... signature) {
        return bytes.length >= signature.length
                && IntStream.range(0, signature.length).allMatch(i -> (bytes[i] & 0xFF) == signature[i]);
    }
}
