package org.curvedesk.base;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The program's name and version. */
public final class Release {
    private Release() {}

    /** "CurveDesk 1.2.3"; outside the jar there is no version. */
    public static String name() {
        String version = Release.class.getPackage().getImplementationVersion();
        return version == null ? "CurveDesk" : "CurveDesk " + version;
    }

    /** A checksum of the program's own classes and files: it changes whenever a method of computing may have. */
    public static long build() {
        return Build.CHECKSUM;
    }

    private static final class Build {
        static final long CHECKSUM = checksum();

        private static long checksum() {
            try {
                Path code = Path.of(Release.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI());
                return Files.isDirectory(code) ? ofFolder(code) : ofJar(code);
            } catch (IOException | URISyntaxException e) {
                return System.nanoTime(); // unknown code equals no other
            }
        }

        private static long ofJar(Path jar) throws IOException {
            try (ZipFile zip = new ZipFile(jar.toFile())) {
                return zip.stream()
                        .filter(entry -> entry.getName().startsWith("org/curvedesk/"))
                        .mapToLong(ZipEntry::getCrc)
                        .sum();
            }
        }

        private static long ofFolder(Path folder) throws IOException {
            try (Stream<Path> files = Files.walk(folder)) {
                long sum = 0;
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    CRC32 own = new CRC32();
                    own.update(Files.readAllBytes(file));
                    sum += own.getValue();
                }
                return sum;
            }
        }
    }
}
