package org.curvedesk.desktop.shell;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.curvedesk.base.InputException;
import org.curvedesk.export.SafeFile;

/**
 * Lets one jar open its window on every system. JavaFX finds Windows's libraries at the jar's root by itself. Those of
 * macOS and Linux have the same names for Intel and ARM, so each set has a folder in the jar, and the right one is
 * unpacked onto the library path, where JavaFX looks next.
 */
final class NativeLibraries {
    private NativeLibraries() {}

    static void provide() {
        String folder = folder(System.getProperty("os.name"), System.getProperty("os.arch"));
        URL inJar = NativeLibraries.class.getResource("/" + folder + System.mapLibraryName("glass"));
        if (inJar == null || !inJar.getProtocol().equals("jar")) {
            return; // Windows, or a run from the sources
        }
        try {
            JarFile jar = ((JarURLConnection) inJar.openConnection()).getJarFile(); // shared, so not ours to close
            Path cache = Path.of(System.getProperty("user.home"), ".openjfx", "cache", "curvedesk", folder);
            try {
                unpack(jar, folder, Files.createDirectories(cache));
            } catch (IOException | InputException e) {
                cache = Files.createTempDirectory("curvedesk");
                unpack(jar, folder, cache);
            }
            System.setProperty(
                    "java.library.path", cache + File.pathSeparator + System.getProperty("java.library.path", ""));
        } catch (IOException e) {
            throw new UncheckedIOException("its libraries cannot be unpacked: " + e.getMessage(), e);
        }
    }

    /** By JavaFX's names for the systems. */
    static String folder(String system, String processor) {
        String name = system.startsWith("Mac")
                ? "mac"
                : system.toLowerCase(Locale.ROOT).split(" ", 2)[0];
        return "natives/" + name + (Set.of("amd64", "x86_64").contains(processor) ? "" : "-" + processor) + "/";
    }

    private static void unpack(JarFile jar, String folder, Path target) throws IOException {
        for (JarEntry entry : jar.stream()
                .filter(each -> each.getName().startsWith(folder) && !each.isDirectory())
                .toList()) {
            Path file = target.resolve(Path.of(entry.getName()).getFileName());
            try (InputStream in = jar.getInputStream(entry)) {
                byte[] library = in.readAllBytes();
                if (!Files.exists(file) || !Arrays.equals(library, Files.readAllBytes(file))) {
                    SafeFile.write(file, out -> out.write(library));
                }
            }
        }
    }
}
