package org.curvedesk.desktop.state;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;

/** The place of the user's own folder. Asking for it loads next to nothing. */
public final class Home {
    private Home() {}

    /** Where the system keeps such files, unless {@code CURVEDESK_HOME} names a folder. */
    public static Path folder() {
        String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
        Path home = Path.of(System.getProperty("user.home"));
        Path usual;
        if (system.startsWith("windows")) {
            usual = variable("LOCALAPPDATA").orElse(home).resolve("CurveDesk");
        } else if (system.startsWith("mac")) {
            usual = home.resolve("Library/Application Support/CurveDesk");
        } else {
            usual = variable("XDG_STATE_HOME")
                    .orElse(home.resolve(".local/state"))
                    .resolve("curvedesk");
        }
        return variable("CURVEDESK_HOME").orElse(usual);
    }

    private static Optional<Path> variable(String name) {
        return Optional.ofNullable(System.getenv(name))
                .filter(value -> !value.isBlank())
                .map(Path::of);
    }
}
