package org.curvedesk.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Console;
import java.io.FilterWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.text.Normalizer;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Collectors;

/** Standard output and error: UTF-8 for pipes and files, and on a console its own encoding, with stand-ins for what that lacks. */
public final class ConsoleText extends FilterWriter {
    private static final Map<String, String> STAND_INS = Map.ofEntries(
            Map.entry("‘’′", "'"),
            Map.entry("“”", "\""),
            Map.entry("−–—", "-"),
            Map.entry("±", "+/-"),
            Map.entry("×", "x"),
            Map.entry("·", "."),
            Map.entry("›", ">"),
            Map.entry("≤", "<="),
            Map.entry("≥", ">="),
            Map.entry("→", "->"),
            Map.entry("£", "GBP"),
            Map.entry("€", "EUR"),
            Map.entry("¥", "JPY"),
            Map.entry("θ", "theta"),
            Map.entry("σ", "sigma"),
            Map.entry("λ", "lambda"),
            Map.entry("κ", "kappa"));

    private final CharsetEncoder encoder;

    private ConsoleText(OutputStream stream, Charset charset) {
        super(new OutputStreamWriter(stream, charset));
        encoder = charset.newEncoder();
    }

    /** {@code name} is stdout or stderr. */
    public static Writer of(OutputStream stream, String name) {
        return of(
                stream, charset(name, System.getProperties(), Runtime.version().feature(), terminal()));
    }

    static Writer of(OutputStream stream, Charset charset) {
        return charset.equals(UTF_8) ? new OutputStreamWriter(stream, UTF_8) : new ConsoleText(stream, charset);
    }

    /**
     * Up to Java 18, a stream has an encoding property only if it is a console. Later it always has one, the system's when
     * redirected; where a console has the system's too, only {@code terminal} tells them apart.
     */
    static Charset charset(String name, Properties system, int java, boolean terminal) {
        String own = system.getProperty((java < 19 ? "sun." : "") + name + ".encoding");
        boolean console = own != null
                && (java < 19
                        || !own.equals(system.getProperty("native.encoding"))
                        || (terminal && own.equals(system.getProperty("stdout.encoding"))));
        try {
            return console ? Charset.forName(own) : UTF_8;
        } catch (IllegalArgumentException e) {
            return UTF_8; // as for Windows's code page 65001, which it is
        }
    }

    /** Java 22 to 24 have a console behind a pipe too, and a method to ask it. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean terminal() {
        Console console = System.console();
        try {
            return console != null
                    && (Runtime.version().feature() < 22
                            || (Boolean) Console.class.getMethod("isTerminal").invoke(console));
        } catch (ReflectiveOperationException e) {
            return false;
        }
    }

    @Override
    public void write(int letter) throws IOException {
        write(String.valueOf((char) letter));
    }

    @Override
    public void write(char[] letters, int from, int count) throws IOException {
        write(new String(letters, from, count));
    }

    @Override
    public void write(String text, int from, int count) throws IOException {
        out.write(text.substring(from, from + count)
                .codePoints()
                .mapToObj(Character::toString)
                .map(letter -> encoder.canEncode(letter) ? letter : standIn(letter))
                .collect(Collectors.joining()));
    }

    /** Failing a listed one, the letter without its accents; the encoder makes a question mark of the rest. */
    private static String standIn(String letter) {
        return STAND_INS.entrySet().stream()
                .filter(entry -> entry.getKey().contains(letter))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElseGet(
                        () -> Normalizer.normalize(letter, Normalizer.Form.NFKD).replaceAll("\\p{M}", ""));
    }
}
