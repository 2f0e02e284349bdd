package waggle.levels.io;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FileFinderTest {
    private final FileSystem fileSystem = Jimfs.newFileSystem(Configuration.unix());
    private final Path root = fileSystem.getPath("/pack");

    @Test
    void eachGlobAddsItsSortedMatchesAndAFileCountsOnce() throws IOException {
        create("l/10.json", "l/2.json", "l/intro.json", "l/drafts/x.json", "l/sub/1.json", "l/note.txt");
        assertThat(find("l/intro.json", "l/**/*.json", "!l/drafts/**").files())
                .containsExactly("l/intro.json", "l/2.json", "l/10.json", "l/sub/1.json");
    }

    @Test
    void anExcludedFileCanBeAddedAgainButALeadingExclusionAppliesToAll() throws IOException {
        create("a.json", "b.json", "c.json");
        assertThat(find("*.json", "!a.json", "a.json").files()).containsExactly("b.json", "c.json", "a.json");
        assertThat(find("!a.json", "*.json").files()).containsExactly("b.json", "c.json");
    }

    @Test
    void wildcardsSkipHiddenFilesAndBackups() throws IOException {
        create(
                "a.json",
                ".DS_Store",
                "._a.json",
                "a.json~",
                "#a.json#",
                "a.json.bak",
                "__MACOSX/b.json",
                ".git/c.json");
        assertThat(find("**").files()).containsExactly("a.json");
    }

    @Test
    void theDepthLimitCountsPathSegments() throws IOException {
        create("a", "b/c", "b/d/e");
        assertThat(FileFinder.find(root, List.of(Glob.parse("**")), 2).files()).containsExactly("a", "b/c");
    }

    @Test
    void aNameInTheOtherNormalFormIsFoundAndKeepsItsSpelling() throws IOException {
        create("e\u0301.json");
        assertThat(find("\u00e9.json", "nothing").files()).containsExactly("e\u0301.json");
        assertThat(find("\u00e9.json", "nothing").unmatched()).containsExactly(1);
    }

    @Test
    void loopingDanglingAndEscapingLinksAreNamedAndNotFollowed() throws IOException {
        create("l/a.json", "m/b.json", "../secret.json");
        link("l/up", "..");
        link("l/gone.json", "nowhere");
        link("l/out.json", "../../secret.json");
        link("l/m", "../m");
        link("m/l", "../l");
        FileFinder.Matches found = find("l/**/*.json");
        assertThat(found.files()).containsExactly("l/a.json", "l/m/b.json");
        assertThat(found.unreadable()).containsOnlyKeys("l/up", "l/gone.json", "l/out.json", "l/m/l");
        assertThat(found.unreadable().get("l/up")).hasMessageContaining("loop");
        assertThat(find("l/**/*.json", "!l/up/**", "!l/*.json", "!l/m/**").unreadable())
                .isEmpty();
    }

    private FileFinder.Matches find(String... patterns) {
        return FileFinder.find(root, Stream.of(patterns).map(Glob::parse).toList(), Integer.MAX_VALUE);
    }

    private void create(String... paths) throws IOException {
        for (String path : paths) {
            Files.createDirectories(root.resolve(path).getParent());
            Files.writeString(root.resolve(path), "");
        }
    }

    private void link(String path, String target) throws IOException {
        Files.createSymbolicLink(root.resolve(path), fileSystem.getPath(target));
    }
}
