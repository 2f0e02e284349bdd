package waggle.web.build;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import waggle.tooling.cli.Main;

class WebCommandTest {
    @TempDir
    Path folder;

    private final StringWriter out = new StringWriter();

    private int run(Object... args) {
        out.getBuffer().setLength(0);
        return Main.run(
                new PrintWriter(out),
                new PrintWriter(new StringWriter()),
                Stream.of(args).map(String::valueOf).toArray(String[]::new));
    }

    @Test
    void aLevelGoesToAFolderBesideItAndTheResultIsJson() throws IOException {
        Path level = Files.writeString(
                folder.resolve("maze.json"), "{\"width\": 300, \"height\": 200, \"hive\": {\"x\": 60, \"y\": 60}}");

        assertThat(run("web", level, "--json")).isZero();
        assertThat(out.toString().replace(" ", ""))
                .startsWith("{\"ok\":true,\"output\":")
                .contains("maze-web\",\"rebuilt\":[\"maze.json\"],\"problems\":[");
        assertThat(folder.resolve("maze-web/index.html")).exists();

        Files.writeString(level, "{");
        assertThat(run("web", level, "--json")).isEqualTo(1);
        assertThat(out.toString().replace(" ", ""))
                .startsWith("{\"ok\":false,\"output\":null")
                .contains("invalid-json");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "web",
                "web a.json --campaign",
                "web --campaign --watch",
                "web a.json --url example.org",
                "catalog . --url https://a.example/?b"
            })
    void aWrongCommandLineExitsWithTwo(String line) {
        assertThat(run((Object[]) line.split(" "))).isEqualTo(2);
    }
}
