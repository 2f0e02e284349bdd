package waggle.tooling.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class BundleExampleTest {
    @Test
    void theExampleJoinsAndMinifiesIntoAVersionedFolder() throws IOException {
        SampleProject project = SampleProject.inMemory();
        project.write("src/a.js", "if (a) {\n    b(); // why\n}\n");
        project.write("src/a.test.js", "test();\n");
        project.write("src/intro.js", "intro();\n");

        BundleExample.bundle(project.root, "2.1");

        assertThat(project.root.resolve("out/2.1/app.js"))
                .hasContent("/* app 2.1 */\nintro();\nif (a) {\n    b(); // why\n}\n/* end of app 2.1 */\n");
        assertThat(project.root.resolve("out/2.1/app.min.js"))
                .hasContent("/* app 2.1 */\nintro();if (a) {b();}\n/* end of app 2.1 */\n");
    }

    @Test
    void theManualShowsTheSameExample() throws IOException {
        String source = Files.readString(Path.of("src/test/java/waggle/tooling/engine/BundleExample.java"));
        String method = source.substring(source.indexOf("    static void"), source.lastIndexOf('}'));
        assertThat(Files.readString(Path.of("../docs/build-library.md"))).containsIgnoringWhitespaces(method);
    }
}
