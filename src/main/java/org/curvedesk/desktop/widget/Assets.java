package org.curvedesk.desktop.widget;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;

/** The files of {@code assets/} that are packed in the jar. */
public final class Assets {
    private Assets() {}

    public static URL url(String name) {
        return requireNonNull(Assets.class.getResource("/org/curvedesk/assets/" + name), name);
    }

    public static String text(String name) {
        try (InputStream in = url(name).openStream()) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
