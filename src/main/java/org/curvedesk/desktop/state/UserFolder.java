package org.curvedesk.desktop.state;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.logging.FileHandler;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.curvedesk.base.InputException;
import org.curvedesk.base.Release;
import org.curvedesk.export.SafeFile;

/** The user's own folder of preferences, logs and recovery copies. The window works on without it. */
public final class UserFolder {
    private static final Logger LOG = Logger.getLogger(UserFolder.class.getName());
    private static final int MOST_RECENT = 8;
    private static final int LOG_BYTES = 1_000_000;

    private final Path folder;
    private final Properties preferences = new Properties();

    public UserFolder(Path folder) {
        this.folder = folder;
        try {
            Files.createDirectories(recovery());
            if (Files.exists(preferencesFile())) {
                preferences.load(new ByteArrayInputStream(Files.readAllBytes(preferencesFile())));
            }
        } catch (IOException | IllegalArgumentException e) {
            LOG.log(Level.WARNING, "The preferences were not read", e);
        }
    }

    public static UserFolder usual() {
        return new UserFolder(Home.folder());
    }

    public Path recovery() {
        return folder.resolve("recovery");
    }

    Path file(String name) {
        return folder.resolve(name);
    }

    public Path log() {
        return folder.resolve("curvedesk-0.log");
    }

    /** Sends the log to a file, of which the one before is kept too. */
    public void startLog() {
        try {
            FileHandler file =
                    new FileHandler(folder.toString().replace("%", "%%") + "/curvedesk-%g.log", LOG_BYTES, 2, true);
            file.setEncoding("UTF-8");
            file.setFormatter(new SimpleFormatter());
            Logger.getLogger("").addHandler(file);
            file.setLevel(Level.ALL);
            LOG.setLevel(Level.CONFIG); // which the console leaves out
            LOG.config(Release.name() + " on Java " + Runtime.version() + ", " + System.getProperty("os.name"));
        } catch (IOException e) {
            LOG.log(Level.WARNING, "There is no log file", e);
        }
    }

    /** The latest first. */
    public List<Path> recent() {
        return preference("recent").lines().map(Path::of).toList();
    }

    public void remember(Path study) {
        prefer(
                "recent",
                Stream.concat(Stream.of(study.toAbsolutePath().normalize()), recent().stream())
                        .distinct()
                        .limit(MOST_RECENT)
                        .map(Path::toString)
                        .collect(Collectors.joining("\n")));
    }

    /** Empty if there is none. */
    public String preference(String name) {
        return preferences.getProperty(name, "");
    }

    public void prefer(String name, String value) {
        preferences.setProperty(name, value);
        try {
            SafeFile.write(preferencesFile(), out -> preferences.store(out, null));
        } catch (InputException e) {
            LOG.log(Level.WARNING, "The preferences were not saved", e);
        }
    }

    private Path preferencesFile() {
        return folder.resolve("preferences.properties");
    }
}
