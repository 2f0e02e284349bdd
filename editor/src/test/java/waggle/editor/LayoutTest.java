package waggle.editor;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Keeps the layers and the size of the packages as docs/architecture.md describes them. */
class LayoutTest {
    /** The packages at the top of each module, from the lowest layer up. Each may use only those before it. */
    private static final Map<String, List<String>> LAYERS = Map.of(
            "levels",
                    List.of(
                            "io",
                            "concurrent",
                            "math",
                            "model",
                            "geometry",
                            "format",
                            "flight",
                            "check",
                            "classic",
                            "route",
                            "solver",
                            "play"),
            "tooling", List.of("version", "engine", "media", "asset", "pack", "web", "catalog", "cli"),
            "game", List.of("system", "input", "audio", "art", "player", "ui", "world", "play", "menu", "app"),
            "web", List.of("data", "player", "build"));

    private static final List<String> MODULES = List.of("levels", "tooling", "game", "web", "editor");
    private static final Pattern ONE_SENTENCE =
            Pattern.compile("(?s)/\\*\\*(?:(?![.!?]\\s+[^\\s*]|[.!?]\\s+\\* ).)+\\.\\s+\\*/\n@NullMarked\n.*");

    @ParameterizedTest
    @ValueSource(strings = {"levels", "tooling", "game", "web"})
    void aLayerUsesOnlyTheLayersBelowIt(String module) {
        List<String> layers = LAYERS.get(module);
        List<JavaClass> classes = ArchitectureTest.WAGGLE.stream()
                .filter(type -> !layerOf(type, module).isEmpty())
                .toList();

        assertThat(classes.stream().map(type -> layerOf(type, module)).distinct())
                .containsExactlyInAnyOrderElementsOf(layers);
        assertThat(classes.stream()
                        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                        .filter(use -> layers.indexOf(layerOf(use.getTargetClass(), module))
                                > layers.indexOf(layerOf(use.getOriginClass(), module)))
                        .map(Dependency::getDescription))
                .isEmpty();
    }

    /** Empty for a class of another module. */
    private static String layerOf(JavaClass type, String module) {
        String[] names = type.getBaseComponentType().getName().split("\\.", -1);
        return names.length > 2 && names[0].equals("waggle") && names[1].equals(module) ? names[2] : "";
    }

    @Test
    void theGameHasAtMostTenPackagesAtItsTop() {
        assertThat(LAYERS.get("game")).hasSizeLessThanOrEqualTo(10);
    }

    @Test
    void noFolderOfTheGameOrTheEditorHasMoreThanThirtySourceFilesButThoseOfTheKinds() throws IOException {
        for (String module : List.of("game", "editor")) {
            filesByFolder(module).forEach((folder, files) -> {
                if (!folder.endsWith("object")) {
                    assertThat(files).as("%s", folder).hasSizeLessThanOrEqualTo(30);
                }
            });
        }
    }

    @Test
    void eachPackageSaysInOneSentenceWhatBelongsInIt() throws IOException {
        List<Path> without = new ArrayList<>();
        for (String module : MODULES) {
            for (Path folder : filesByFolder(module).keySet()) {
                Path info = folder.resolve("package-info.java");
                if (!Files.exists(info)
                        || !ONE_SENTENCE.matcher(Files.readString(info)).matches()) {
                    without.add(folder);
                }
            }
        }

        assertThat(without).isEmpty();
    }

    private static Map<Path, List<Path>> filesByFolder(String module) throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("..", module, "src/main/java"))) {
            return files.filter(file -> file.toString().endsWith(".java"))
                    .collect(Collectors.groupingBy(Path::getParent));
        }
    }
}
