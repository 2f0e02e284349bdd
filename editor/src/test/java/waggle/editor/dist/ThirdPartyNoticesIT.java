package waggle.editor.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import waggle.game.system.DesktopPlatform;

/** Checks THIRD-PARTY.md against what the zips hold. Its tables give file patterns and licence files as code spans. */
@EnabledIfSystemProperty(named = PlatformZip.FOLDER_PROPERTY, matches = ".+")
class ThirdPartyNoticesIT {
    private static final Pattern CODE_SPAN = Pattern.compile("`([^`]+)`");
    private static final Pattern LICENSE_FILE = Pattern.compile("(?i)(?!.*\\.class$).*(licen[cs]e|notice|copying).*");

    @ParameterizedTest
    @EnumSource
    void everyLibraryHasARowAndItsLicenceText(DesktopPlatform platform) throws IOException {
        try (var zip = new PlatformZip(platform)) {
            List<List<String>> rows = rows(zip);
            for (String jar : zip.jars()) {
                if (jar.startsWith("waggle-")) {
                    continue;
                }
                assertThat(rows)
                        .as("a row with a licence text for %s", jar)
                        .anyMatch(
                                row -> names(row, jar) && row.stream().anyMatch(span -> span.startsWith("licenses/")));
                for (String library :
                        zip.entries(jar, PlatformZip.NATIVE_LIBRARY).keySet()) {
                    assertThat(rows).as("a row for %s in %s", library, jar).anyMatch(row -> names(row, library));
                }
                String folder = "licenses/" + jar.replaceFirst("-\\d.*", "") + "/";
                for (var text : zip.entries(jar, LICENSE_FILE).entrySet()) {
                    assertThat(Files.readAllBytes(zip.path(folder + text.getKey())))
                            .isEqualTo(text.getValue());
                }
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void everyJarAndTextThatARowNamesIsShipped(DesktopPlatform platform) throws IOException {
        try (var zip = new PlatformZip(platform)) {
            for (String span : rows(zip).stream().flatMap(List::stream).toList()) {
                if (span.startsWith("licenses/")) {
                    assertThat(zip.text(span))
                            .as(span)
                            .containsIgnoringCase("copyright")
                            .doesNotContain("${");
                } else if (span.endsWith(".jar")) {
                    assertThat(zip.jars()).as(span).anyMatch(jar -> names(List.of(span), jar));
                }
            }
        }
    }

    private static List<List<String>> rows(PlatformZip zip) throws IOException {
        return zip.text("THIRD-PARTY.md")
                .lines()
                .filter(line -> line.startsWith("|"))
                .map(line -> CODE_SPAN
                        .matcher(line)
                        .results()
                        .map(span -> span.group(1))
                        .toList())
                .toList();
    }

    private static boolean names(List<String> row, String file) {
        return row.stream().anyMatch(span -> file.matches(Pattern.quote(span).replace("*", "\\E.*\\Q")));
    }
}
