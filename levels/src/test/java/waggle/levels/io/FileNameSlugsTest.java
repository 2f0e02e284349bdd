package waggle.levels.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class FileNameSlugsTest {
    /** What every released version accepts as an id. Java matches by code point, so the range is named too. */
    private static final String RELEASED_ID = "(?=[\\x00-\\uffff]{1,64}$)[\\p{L}\\p{Nd}][\\p{L}\\p{Nd}_+-]*";

    private static final String LONG = "The long way round the old orchard and back to the hive, part ";
    private static final List<String> NAMES = List.of(
            "माला",
            "मेला",
            "ป่า",
            "ป้า",
            "C",
            "C++",
            "C#",
            "🐝",
            "🌻",
            "❤️",
            "☀️",
            "???",
            "!!!",
            "𠮷",
            "𠮟",
            "pack",
            "level",
            "con",
            "con pack",
            "kır",
            "kir",
            LONG + 1,
            LONG + 2);

    @Test
    void differentNamesGiveDifferentIdsAndFileNames() {
        assertThat(NAMES).map(FileNameSlugs::packId).doesNotHaveDuplicates().allMatch(id -> id.matches(RELEASED_ID));
        assertThat(NAMES).map(name -> FileNameSlugs.slug(name, "level")).doesNotHaveDuplicates();
        assertThat(FileNameSlugs.packId("kır")).isNotEqualToIgnoringCase(FileNameSlugs.packId("kir"));
    }

    @Test
    void aNameOfPlainWordsNeedsNoHash() {
        assertThat(List.of("My Orchard", "my_orchard", "Сад 2", "Cafe\u0301"))
                .map(FileNameSlugs::packId)
                .containsExactly("my-orchard", "my-orchard", "сад-2", "café");
        assertThat(List.of("Up, up and away!", "माला", " "))
                .map(name -> FileNameSlugs.slug(name, "level"))
                .containsExactly("up-up-and-away", "माला", "level");
    }

    @Test
    void theHashFollowsWhatCanBeKept() {
        assertThat(FileNameSlugs.packId("माला")).matches("मल-[0-9a-f]{8}");
        assertThat(FileNameSlugs.slug("❤️", "level")).matches("level-[0-9a-f]{8}");
    }

    @Property(seed = "1", tries = 300)
    void everyNameGivesAnIdThatReleasedVersionsAndWindowsAccept(@ForAll String name) {
        String id = FileNameSlugs.packId(name);
        assertThat(id).matches(RELEASED_ID);
        assertThat(PortableNames.problem(id)).isEmpty();
    }
}
