package org.curvedesk.desktop.state;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.curvedesk.export.SafeFile;
import org.curvedesk.study.Study;
import org.curvedesk.study.StudyFile;
import org.jspecify.annotations.Nullable;

/**
 * This window's copy of its unsaved study. A lock beside the copy lasts as long as the process, so a copy without one is
 * what a crash left.
 */
public final class Recovery {
    private static final Logger LOG = Logger.getLogger(Recovery.class.getName());

    private final Path folder;
    private final Path copy;
    private final Consumer<String> failed;
    /** One thread, so that a copy is never written after it was discarded. */
    private final ExecutorService writer = Executors.newSingleThreadExecutor(work -> {
        Thread thread = new Thread(work, "curvedesk-recovery");
        thread.setDaemon(true);
        return thread;
    });

    private @Nullable FileChannel lock;

    /** {@code failed} is called on another thread. */
    public Recovery(Path folder, Consumer<String> failed) {
        this.folder = folder;
        this.failed = failed;
        copy = folder.resolve(UUID.randomUUID() + StudyFile.ENDING);
    }

    public void keep(Study study) {
        inTurn(() -> {
            if (lock == null) {
                lock = openLock(copy);
                lock.lock();
            }
            SafeFile.write(copy, out -> StudyFile.write(study, out));
        });
    }

    public void discard() {
        inTurn(() -> {
            if (lock != null) {
                Files.deleteIfExists(copy);
                lock.close();
                lock = null;
                delete(copy);
            }
        });
    }

    /** Removes a crash's copy, after whatever was asked for before. */
    public void discard(Path orphan) {
        inTurn(() -> delete(orphan));
    }

    /** Moves a crash's copy into this window's care. */
    public void takeOver(Path orphan, Study study) {
        keep(study);
        inTurn(() -> {
            if (Files.exists(copy)) {
                delete(orphan);
            }
        });
    }

    /** Waits for what is being written, and lets go of the lock. A copy that was not discarded stays. */
    public void close() {
        inTurn(() -> {
            if (lock != null) {
                lock.close();
            }
        });
        writer.shutdown();
        try {
            writer.awaitTermination(10, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** The latest copy that no running window holds. */
    public Optional<Path> orphan() {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> StudyFile.isStudy(file) && !file.equals(copy) && isFree(file))
                    .max(Comparator.comparingLong(file -> file.toFile().lastModified()));
        } catch (IOException e) {
            LOG.log(Level.WARNING, "Recovery copies were not looked for", e);
            return Optional.empty();
        }
    }

    private static boolean isFree(Path file) {
        try (FileChannel channel = openLock(file)) {
            return channel.tryLock() != null;
        } catch (IOException | OverlappingFileLockException e) {
            return false;
        }
    }

    private static FileChannel openLock(Path file) throws IOException {
        return FileChannel.open(Path.of(file + ".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    }

    private static void delete(Path file) throws IOException {
        Files.deleteIfExists(file);
        Files.deleteIfExists(Path.of(file + ".lock"));
    }

    private interface Step {
        void run() throws IOException;
    }

    private void inTurn(Step step) {
        if (writer.isShutdown()) {
            return;
        }
        writer.execute(() -> {
            try {
                step.run();
            } catch (IOException | RuntimeException e) {
                LOG.log(Level.WARNING, "The recovery copy was not kept", e);
                failed.accept("No recovery copy could be kept; save your study");
            }
        });
    }
}
