package org.curvedesk.importing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/** Seeded harm of the kinds that files come to: cut short, bytes changed, lines and fields moved, odd values. */
final class Damage {
    private static final List<String> ODD = List.of(
            "",
            "0",
            "-1",
            "1e308",
            "-1e999",
            "1e-400",
            "NaN",
            "Infinity",
            "2147483647",
            "99999999999999999999",
            "0000-00-00",
            "9999-12-31",
            "0001-01-01",
            "31/02/2020",
            "0Y",
            "9999Y",
            "0.0001M",
            "1/0",
            "\"",
            "%",
            "$1\\",
            "\u0000",
            "年",
            "total",
            "=NA()",
            "null",
            "true",
            "[]",
            "{}",
            "738552",
            "22676",
            "1.250",
            "1,250",
            "10Y",
            "bill",
            "9".repeat(400),
            "a ".repeat(3000));
    private static final Pattern FIELD = Pattern.compile("[^,;:\\s\"<>=\\[\\]{}]+");

    private Damage() {}

    /** One to three faults. An archive mostly gets them in one of its parts, under a right checksum. */
    static byte[] to(byte[] file, Random random) {
        if (file[0] == 'P' && file[1] == 'K' && random.nextInt(8) > 0) {
            return withinArchive(file, random);
        }
        String text = new String(file, ISO_8859_1);
        for (int n = random.nextInt(3); n >= 0 && !text.isEmpty(); n--) {
            text = fault(text, random);
        }
        return text.getBytes(ISO_8859_1);
    }

    private static String fault(String text, Random random) {
        // Headings decide the most, so half of the faults are near the start.
        int at = random.nextInt(random.nextBoolean() ? text.length() : Math.min(200, text.length()));
        int end = Math.min(text.length(), at + 1 + random.nextInt(80));
        String odd = new String(ODD.get(random.nextInt(ODD.size())).getBytes(UTF_8), ISO_8859_1);
        Matcher field = FIELD.matcher(text);
        List<String> lines = new ArrayList<>(text.lines().toList());
        int line = random.nextInt(lines.size());
        return switch (random.nextInt(12)) {
            case 0 -> text.substring(0, at);
            case 1 -> text.substring(0, at) + (char) random.nextInt(256) + text.substring(at + 1);
            case 2 -> text.substring(0, at) + text.substring(end);
            case 3 -> text.substring(0, end) + text.substring(at, end).repeat(random.nextInt(50)) + text.substring(end);
            case 4 -> text.substring(0, at) + ",;\t\n\" ".charAt(random.nextInt(6)) + text.substring(at);
            case 5 -> {
                Collections.swap(lines, line, random.nextInt(Math.min(3, lines.size())));
                yield String.join("\n", lines);
            }
            case 6 ->
                field.find(at) && field.group().length() > 1
                        ? text.replace(field.group(), odd.substring(0, Math.min(20, odd.length())))
                        : text;
            default -> withValue(text, at, odd, random);
        };
    }

    /** Replaces a whole field; mostly a number, which leaves XML and JSON well-formed. */
    private static String withValue(String text, int from, String odd, Random random) {
        boolean numbers = random.nextBoolean();
        return FIELD.matcher(text)
                .results()
                .filter(field -> field.end() > from && (!numbers || Character.isDigit(text.charAt(field.end() - 1))))
                .findFirst()
                .map(field -> text.substring(0, field.start()) + odd + text.substring(field.end()))
                .orElse(text);
    }

    private static byte[] withinArchive(byte[] file, Random random) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(file));
                ZipOutputStream out = new ZipOutputStream(bytes)) {
            Map<String, byte[]> parts = new LinkedHashMap<>();
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                parts.put(entry.getName(), in.readAllBytes());
            }
            boolean any = random.nextInt(4) == 0;
            List<String> names = parts.keySet().stream()
                    .filter(name -> any || name.matches(".*(json|sheet\\d.xml)"))
                    .toList();
            parts.computeIfPresent(
                    names.get(random.nextInt(names.size())),
                    (name, part) -> random.nextInt(20) == 0 ? null : to(part, random));
            out.setLevel(Deflater.BEST_SPEED);
            for (Map.Entry<String, byte[]> part : parts.entrySet()) {
                out.putNextEntry(new ZipEntry(part.getKey()));
                out.write(part.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
