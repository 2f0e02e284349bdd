package waggle.editor.pack;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import waggle.editor.HeadlessEditor;
import waggle.editor.context.EditorContext;
import waggle.levels.format.LevelReader;
import waggle.levels.format.Problem;
import waggle.levels.format.ProblemCode;
import waggle.levels.io.FileNames;
import waggle.levels.model.Level;
import waggle.tooling.web.WebRequest;
import waggle.tooling.web.WebResult;

/** Checks what the editor asks of the exporter, which has tests of its own. */
class WebExportTest {
    @TempDir
    Path folder;

    private final List<WebRequest> requests = new ArrayList<>();
    private List<Problem> errors = List.of();
    private HeadlessEditor editor;
    private WebExport web;

    @BeforeEach
    void openALevel() {
        editor = new HeadlessEditor(folder.resolve("home")).with(HeadlessEditor.flower("f", 400, 300));
        EditorContext context = editor.context;
        web = new WebExport(
                context.pack,
                context.export,
                context.tabs,
                context.saver,
                editor.prompts,
                folder.resolve("home/preview"),
                new ExternalPrograms(editor.prompts, context.jobs),
                (request, onProgress) -> {
                    requests.add(request);
                    return new WebResult(errors.isEmpty() ? request.out() : null, 1, 2_000, List.of(), errors);
                });
    }

    @Test
    void aNewLevelIsSavedFirstAndItsPageGoesBesideIt() {
        editor.prompts.chosenFile = folder.resolve("maze.json");
        web.start();
        editor.prompts.answer("saveAndExport");
        editor.prompts.answer("page");

        assertThat(requests).containsExactly(WebRequest.of(folder.resolve("maze.json"), folder.resolve("maze.html")));
        assertThat(folder.resolve("maze.json")).exists();
        assertThat(editor.prompts.defaultAnswer()).isEqualTo("openPage");
    }

    @Test
    void aPackOrOneOfItsLevelsGoesIntoItsOutputFolder() {
        Path orchard = folder.resolve("orchard");
        editor.context.packLevels.createPack(orchard);
        editor.prompts.answer("useOpenLevel");
        Path level = editor.context.documentFile.file().orElseThrow();
        editor.context.tabs.open(level, () -> {});

        for (String answers : List.of("wholePack folder", "onlyLevel page", "wholePack zip")) {
            web.start();
            List.of(answers.split(" ", -1)).forEach(editor.prompts::answer);
        }

        assertThat(requests)
                .containsExactly(
                        WebRequest.of(orchard, orchard.resolve("dist/web")),
                        WebRequest.of(level, orchard.resolve("dist/levels/" + FileNames.stem(level) + ".html")),
                        WebRequest.of(orchard, orchard.resolve("dist/orchard.zip")));
        assertThat(editor.prompts.defaultAnswer()).isEqualTo("showInFolder");
    }

    @Test
    void aPreviewHasTheUnsavedChangesAndThePicturesAndSavesNothing() throws IOException {
        Path picture = HeadlessEditor.picture(folder.resolve("art/rose.png"));
        Path file = folder.resolve("maze.json");
        editor.open(file, HeadlessEditor.level("{'type': 'flower', 'x': 9, 'y': 9, 'sprite': 'art/rose.png'}"));
        editor.document.edit("Rename", editor.document.level().with("name", "Unsaved"));
        List<Path> opened = new ArrayList<>();

        web.preview(opened::add);
        web.preview(opened::add);

        Path copy = requests.get(1).source();
        Level previewed = LevelReader.read(copy).orThrow();
        assertThat(previewed.name()).isEqualTo("Unsaved");
        assertThat(previewed.assets()).containsExactly("art/rose.png");
        assertThat(copy.resolveSibling("art/rose.png")).hasSameBinaryContentAs(picture);
        assertThat(opened).hasSize(2).containsOnly(folder.resolve("home/preview/preview.html"));
        assertThat(LevelReader.read(file).orThrow().name()).isEqualTo("Test");
    }

    @Test
    void aPreviewThatFailsListsItsErrorsAndOpensNoBrowser() {
        errors = List.of(Problem.error(ProblemCode.PATH_NOT_FOUND, "level.json", "a picture is missing"));
        List<Path> opened = new ArrayList<>();

        web.preview(opened::add);

        assertThat(editor.prompts.problems).isEqualTo(errors);
        assertThat(opened).isEmpty();
        assertThat(web.isBusy()).isFalse();
    }
}
