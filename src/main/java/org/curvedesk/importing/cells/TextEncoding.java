package org.curvedesk.importing.cells;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.curvedesk.base.InputException;

/** Tells a text file's encoding from its byte-order mark, or else from its bytes. */
public final class TextEncoding {
    private static final int SAMPLE = 65_536;
    /**
     * East Asian code pages, each with characters that its tables have: those for year, month and day, or kana. Text
     * that is read in the wrong one gives other, rare characters.
     */
    private static final List<Map.Entry<String, Pattern>> EAST_ASIAN = List.of(
            Map.entry("windows-31j", Pattern.compile("[\\u3041-\\u30FA年月日]")),
            Map.entry("GB18030", Pattern.compile("[年月]|日期")),
            Map.entry("x-windows-950", Pattern.compile("[年月]|日期")),
            Map.entry("x-windows-949", Pattern.compile("년|개월|일자|날짜")),
            Map.entry("EUC-JP", Pattern.compile("[\\u3041-\\u30FA年月日]")));

    private TextEncoding() {}

    /** The text, without its byte-order mark. */
    public static BufferedReader open(SourceFile file) throws IOException {
        BufferedReader reader =
                new BufferedReader(new InputStreamReader(new ByteArrayInputStream(file.bytes()), detect(file)));
        reader.mark(1);
        if (reader.read() != 0xFEFF) {
            reader.reset();
        }
        return reader;
    }

    private static Charset detect(SourceFile file) {
        if (file.startsWith(0xFF, 0xFE, 0, 0)) {
            return Charset.forName("UTF-32LE");
        }
        if (file.startsWith(0, 0, 0xFE, 0xFF)) {
            return Charset.forName("UTF-32BE");
        }
        byte[] bytes = file.bytes();
        int length = Math.min(SAMPLE, bytes.length);
        int[] zeros = new int[2];
        for (int i = 0; i < length; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (file.startsWith(0xFF, 0xFE) || (zeros[1] > length / 4 && zeros[0] < length / 16)) {
            return StandardCharsets.UTF_16LE;
        }
        if (file.startsWith(0xFE, 0xFF) || (zeros[0] > length / 4 && zeros[1] < length / 16)) {
            return StandardCharsets.UTF_16BE;
        }
        if (zeros[0] + zeros[1] > 0 || file.startsWith('%', 'P', 'D', 'F')) {
            throw new InputException(file.name() + ": this is neither a text table nor an Excel workbook");
        }
        if (decodes(bytes, UTF_8)) {
            return UTF_8;
        }
        for (Map.Entry<String, Pattern> page : EAST_ASIAN) {
            Charset charset = Charset.forName(page.getKey());
            if (page.getValue().matcher(new String(bytes, 0, length, charset)).find() && decodes(bytes, charset)) {
                return charset;
            }
        }
        return Charset.forName("windows-1252");
    }

    private static boolean decodes(byte[] bytes, Charset charset) {
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(SAMPLE);
        CoderResult result;
        do {
            result = decoder.decode(in, out.clear(), true);
        } while (result.isOverflow());
        return !result.isError();
    }
}
