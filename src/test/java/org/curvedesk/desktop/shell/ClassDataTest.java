package org.curvedesk.desktop.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class ClassDataTest {
    @Test
    void anOptionCountsByItsNameAndNotByAPathInIt() {
        assertThat(ClassData.suits(List.of("-Xmx2g", "-Duser.home=/shared/agent")))
                .isTrue();
        assertThat(ClassData.suits(List.of("-Xmx2g", "-Xshare:off"))).isFalse();
        assertThat(ClassData.suits(List.of("-agentlib:jdwp=server=y"))).isFalse();
    }

    @Test
    void theInstalledProgramIsTunedAsTheJarIs() throws IOException {
        assertThat(Files.readString(Path.of("installer", "image.args"))).contains(ClassData.TUNING);
    }
}
