package waggle.tooling.pack.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.networknt.schema.InputFormat;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import waggle.levels.format.LevelReader;
import waggle.levels.format.Problem;
import waggle.levels.format.ProblemCode;
import waggle.tooling.pack.Pack;
import waggle.tooling.pack.PackScaffold;
import waggle.tooling.pack.PackedLevelChecks;

class PackFileTest {
    @TempDir
    Path folder;

    @Test
    void aNewPackFitsTheSchemasThatItPointsAtAndKeepsTheUsersFiles() throws IOException {
        Files.writeString(folder.resolve(".gitignore"), "mine");
        Path level = PackScaffold.create(folder);
        for (Path file : List.of(level, folder.resolve("pack.json"))) {
            String text = Files.readString(file);
            Path schema = file.resolveSibling(text.replaceAll("(?s).*\"\\$schema\": \"(.*?)\".*", "$1"));
            assertThat(JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7)
                            .getSchema(Files.readString(schema))
                            .validate(text, InputFormat.JSON))
                    .isEmpty();
        }
        assertThat(PackedLevelChecks.of(LevelReader.read(level))).isEmpty();
        assertThat(folder.resolve(".gitignore")).hasContent("mine\n.waggle-cache/\ndist/\n");
    }

    @Test
    void editingKeepsUnknownKeys() throws IOException {
        write(
                "pack.json",
                "\ufeff{\"ID\": \"a\", \"version\": \"1\", \"x-note\": {\"a\": [1]}, \"levels\": [\"a\\\\*\",],}");
        PackFile.save(PackFile.read(folder).orThrow().with("author", "\"Bee\""), folder);
        assertThat(Files.readString(folder.resolve("pack.json"))).contains("\"x-note\": {\"a\": [1]}");
        assertThat(PackFile.read(folder).orThrow().author()).isEqualTo("\"Bee\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\"l/**\", \"!l/draft*\"", "\"!l/draft*\", \"l/*\""})
    void reorderingNamesTheLevelsAndStillPicksUpNewOnes(String globs) throws IOException {
        write("pack.json", "{\"id\": \"a\", \"version\": \"1\", \"levels\": [" + globs + "]}");
        for (String name : List.of("a", "b[1]", "draft", "new")) {
            write("l/" + name, "");
        }
        PackInfo info = PackFile.read(folder).orThrow().withLevelOrder(List.of("l/a", "l/b[1]"));
        PackFile.save(info.withLevelOrder(List.of("l/b[1]", "l/a")), folder);
        try (Pack pack = Pack.open(folder)) {
            assertThat(pack.levels()).map(PackLevel::source).containsExactly("l/b[1]", "l/a", "l/new");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "../a", "a/b", "a\\\\b", ".a", "a b", "a\\u001b"})
    void anIdThatIsNotASafeFileNameIsRejected(String id) throws IOException {
        write("pack.json", "{\"version\": \"1\", \"levels\": [],\n\"id\": \"" + id + "\"}");
        assertThat(PackFile.read(folder).errors())
                .singleElement()
                .asString()
                .contains("pack.json:2:1: error: \"id\" must");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"x-a\": 1|MISSING_KEY",
                "\"id\": []|WRONG_VALUE_TYPE",
                "\"id\": null|WRONG_VALUE_TYPE",
                "\"id\": \"\"|INVALID_PACK_NAME"
            })
    void anUnusableIdIsReportedOnce(String member, ProblemCode code) throws IOException {
        write("pack.json", "{\"version\": \"1\", \"levels\": [], " + member + "}");
        assertThat(PackFile.read(folder).errors()).extracting(Problem::code).containsExactly(code);
        assertThatThrownBy(() -> Pack.open(folder))
                .isInstanceOfSatisfying(
                        PackException.class,
                        e -> assertThat(e.problems().get(0).code()).isEqualTo(code));
    }

    private void write(String path, String text) throws IOException {
        Files.createDirectories(folder.resolve(path).getParent());
        Files.writeString(folder.resolve(path), text);
    }
}
