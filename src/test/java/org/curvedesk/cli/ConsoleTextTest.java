package org.curvedesk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.io.Writer;
import java.nio.charset.Charset;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConsoleTextTest {
    @ParameterizedTest
    @CsvSource({
        "17, stdout, true, sun.stdout.encoding=cp850, IBM850",
        "17, stderr, false, sun.stderr.encoding=cp850, IBM850",
        "17, stdout, false, sun.stderr.encoding=cp850, UTF-8",
        "17, stdout, true, sun.stdout.encoding=cp65001, UTF-8",
        "25, stdout, false, stdout.encoding=Cp1252 stderr.encoding=cp850, UTF-8",
        "25, stderr, false, stdout.encoding=Cp1252 stderr.encoding=cp850, IBM850",
        "25, stderr, true, stdout.encoding=cp850 stderr.encoding=Cp1252, UTF-8",
        "25, stdout, true, stdout.encoding=Cp1252, windows-1252"
    })
    void onlyAConsoleGetsItsOwnEncoding(int java, String stream, boolean terminal, String properties, String expected)
            throws IOException {
        Properties system = new Properties();
        system.load(new StringReader("native.encoding=Cp1252\n" + properties.replace(' ', '\n')));
        assertThat(ConsoleText.charset(stream, system, java, terminal).name()).isEqualTo(expected);
    }

    @Test
    void whatAConsoleLacksGetsAStandIn() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Writer console = ConsoleText.of(bytes, Charset.forName("cp850"))) {
            console.write("“Ærø” −1 ± 2 £ € θ₁ č… 国");
        }
        assertThat(bytes.toString("cp850")).isEqualTo("\"Ærø\" -1 ± 2 £ EUR theta1 c... ?");
    }
}
