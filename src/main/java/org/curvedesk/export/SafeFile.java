package org.curvedesk.export;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;
import org.curvedesk.base.InputException;

/** Writes a file whole or not at all: into a neighbour first, which then takes its place. */
public final class SafeFile {
    private SafeFile() {}

    /** Something that can write itself. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    public static void write(Path target, Content content) {
        Path draft = target.resolveSibling("." + target.getFileName() + "." + UUID.randomUUID() + ".part");
        try {
            try {
                requireWritable(target);
                try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft))) {
                    content.writeTo(out);
                }
                // Or a power cut could keep the move and lose the contents.
                try (FileChannel written = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                    written.force(true);
                }
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw refusal(target, e);
        } catch (UncheckedIOException e) {
            throw refusal(target, requireNonNull(e.getCause()));
        }
    }

    /** Lets long work fail before it starts. */
    public static void requireWritable(Path target) {
        if (!Files.isDirectory(target.toAbsolutePath().resolveSibling("."))) {
            throw refusal(target, new NoSuchFileException(target.toString()));
        }
        if (Files.isDirectory(target) || (Files.exists(target) && !Files.isWritable(target))) {
            throw refusal(target, new AccessDeniedException(target.toString()));
        }
    }

    /** Makes the folder if it is not there. */
    public static void folder(Path folder) {
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw refusal(folder, e);
        }
    }

    private static InputException refusal(Path target, IOException e) {
        String cause;
        if (e instanceof NoSuchFileException) {
            cause = "its folder does not exist";
        } else if (e instanceof FileAlreadyExistsException) {
            cause = "a file of that name is in the way";
        } else if (e instanceof AccessDeniedException) {
            cause = "it is read-only, a folder, or open in another program";
        } else {
            cause = String.valueOf(e instanceof FileSystemException refused ? refused.getReason() : e.getMessage());
        }
        return new InputException(target + " cannot be written: " + cause, e);
    }
}
