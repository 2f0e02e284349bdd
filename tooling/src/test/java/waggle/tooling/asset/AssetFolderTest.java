package waggle.tooling.asset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import waggle.tooling.media.AssetException;

class AssetFolderTest {
    static Stream<Configuration> platforms() {
        return Stream.of(Configuration.unix(), Configuration.osX(), Configuration.windows());
    }

    @ParameterizedTest
    @MethodSource("platforms")
    void theWrongLetterCaseIsAnErrorThatNamesTheRealFile(Configuration platform) throws IOException {
        Path root = folderWith(platform, "rose.png");
        assertThat(find(root, "..\\art\\rose.png")).hasFileName("rose.png");
        assertThatThrownBy(() -> find(root, "../Art/Rose.png")).hasMessageContaining("is spelled art/rose.png");
    }

    @ParameterizedTest
    @MethodSource("platforms")
    void aNameInTheOtherNormalFormIsFound(Configuration platform) throws IOException {
        assertThat(find(folderWith(platform, "e\u0301.png"), "../art/\u00e9.png"))
                .exists();
        assertThat(find(folderWith(platform, "\u00e9.png"), "../art/e\u0301.png"))
                .exists();
    }

    @ParameterizedTest
    @CsvSource({
        "../../secret.png,outside the pack's folder",
        "/secret.png,relative",
        "C:\\secret.png,relative",
        "file:///secret.png,relative",
        "../art/none.png,does not exist",
        "../art/rose.png/x.png,does not exist",
        "../art,not a file",
        "../art/gone.png,art/gone.png is a link to nowhere",
        "../up/secret.png,up is a link to .."
    })
    void aMissingOrEscapingReferenceIsRejected(String reference, String cause) throws IOException {
        Path root = folderWith(Configuration.unix(), "rose.png");
        Files.writeString(root.resolveSibling("secret.png"), "");
        Files.createSymbolicLink(
                root.resolve("art/gone.png"), root.getFileSystem().getPath("nowhere"));
        Files.createSymbolicLink(root.resolve("up"), root.getFileSystem().getPath(".."));
        assertThatThrownBy(() -> find(root, reference))
                .isInstanceOf(AssetException.class)
                .hasMessageContaining(cause);
    }

    private static Path find(Path root, String reference) throws AssetException {
        return new AssetFolder(root).find(AssetFolder.join("levels/1.json", reference));
    }

    private static Path folderWith(Configuration platform, String asset) throws IOException {
        Path root = Jimfs.newFileSystem(platform).getPath("pack").toAbsolutePath();
        Files.writeString(Files.createDirectories(root.resolve("art")).resolve(asset), "");
        return root;
    }
}
