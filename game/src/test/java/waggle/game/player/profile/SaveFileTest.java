package waggle.game.player.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static waggle.game.player.profile.PlayerProgressTest.best;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import waggle.levels.model.Medal;

class SaveFileTest {
    @TempDir
    Path home;

    private final List<String> warnings = new CopyOnWriteArrayList<>();

    private SaveFile<PlayerProgress> file() {
        return SaveFile.progress(home, warnings::add);
    }

    @Test
    void readingWritesNothing() throws IOException {
        assertThat(file().read().levels()).isEmpty();
        assertThat(home).isEmptyDirectory();
    }

    @Test
    void aFileCutShortIsSetAsideAndTheLastGoodProgressIsKept() throws IOException {
        PlayerProgress good = file().update(progress -> progress.with(best("a", Medal.GOLD, 90)));
        byte[] whole = Files.readAllBytes(file().path());
        int cuts = 0;
        for (int length = 0; length < whole.length - 1; length += 23) {
            byte[] cut = Arrays.copyOf(whole, length);
            Files.write(file().path(), cut);

            assertThat(file().read()).isEqualTo(good);
            assertThat(home.resolve("progress.damaged-" + ++cuts + ".json")).hasBinaryContent(cut);
            assertThat(file().path()).hasBinaryContent(whole);
        }
        assertThat(warnings).hasSize(cuts).allMatch(warning -> warning.contains("set aside"));
    }

    @Test
    void whenTheBackupIsDamagedTooBothAreKeptAndProgressStartsAfresh() throws IOException {
        Files.writeString(home.resolve("progress.json"), "{\"levels\": [");
        Files.writeString(home.resolve("progress.backup.json"), "rubbish");

        assertThat(file().read().levels()).isEmpty();
        assertThat(home.resolve("progress.damaged-1.json")).hasContent("{\"levels\": [");
        assertThat(home.resolve("progress.damaged-2.json")).hasContent("rubbish");
    }

    @Test
    void twoGamesSavingAtOnceLoseNothing() throws IOException {
        List<PlayerProfile> games =
                List.of(new PlayerProfile(home, warnings::add), new PlayerProfile(home, warnings::add));
        for (int level = 0; level < 12; level++) {
            games.get(level % 2).add(best("level " + level, Medal.BRONZE, level));
        }
        games.get(0).set("muted", true);
        games.get(1).set("speed", 0.5);
        games.forEach(PlayerProfile::flush);

        var next = new PlayerProfile(home, warnings::add);
        assertThat(file().read().levels()).hasSize(12);
        assertThat(next.settings().muted()).isTrue();
        assertThat(next.settings().speed()).isEqualTo(0.5);
        assertThat(warnings).isEmpty();
    }

    @Test
    void aNewerFormatIsLeftAloneAndReportedOnce() throws IOException {
        Files.writeString(file().path(), "{\"format\": 2, \"stars\": 3}");

        var profile = new PlayerProfile(home, warnings::add);
        profile.add(best("a", Medal.GOLD, 90));
        profile.flush();

        assertThat(file().path()).hasContent("{\"format\": 2, \"stars\": 3}");
        assertThat(warnings).singleElement().asString().contains("format 2 is newer");
        assertThat(profile.progress().levels()).hasSize(1);
    }

    @Test
    void anUnwritableHomeIsReportedOnceAndTheGameContinues() throws IOException {
        var profile = new PlayerProfile(Files.createFile(home.resolve("file")).resolve("home"), warnings::add);
        profile.add(best("a", Medal.GOLD, 90));
        profile.add(best("b", Medal.GOLD, 90));
        profile.flush();

        assertThat(warnings)
                .filteredOn(warning -> warning.contains("progress.json"))
                .hasSize(1);
        assertThat(profile.progress().levels()).hasSize(2);
    }

    @Test
    void changesThatCouldNotBeSavedAreSavedWithTheNextOrAtExit() throws IOException {
        Path obstacle = Files.createDirectory(home.resolve("progress.lock"));
        Path settingsObstacle = Files.createDirectory(home.resolve("settings.lock"));
        var profile = new PlayerProfile(home, warnings::add);
        profile.add(best("a", Medal.GOLD, 90));
        profile.set("muted", true);
        profile.flush();
        assertThat(warnings).hasSize(2);

        Files.delete(obstacle);
        Files.delete(settingsObstacle);
        profile.add(best("b", Medal.GOLD, 90));
        profile.flush();

        var next = new PlayerProfile(home, warnings::add);
        assertThat(next.progress().levels()).map(BestResult::level).containsExactly("b", "a");
        assertThat(next.settings().muted()).isTrue();
    }

    @Test
    void aSaveThatThrowsIsTriedAgainByItself() throws Exception {
        var tries = new CountDownLatch(2);
        var queue = new SaveQueue<>(file(), warnings::add, Duration.ofMillis(1));
        queue.add(progress -> {
            tries.countDown();
            if (tries.getCount() > 0) {
                throw new IllegalStateException("once");
            }
            return progress.with(best("a", Medal.GOLD, 90));
        });

        assertThat(tries.await(1, TimeUnit.MINUTES)).isTrue();
        queue.flush();
        assertThat(file().read().levels()).hasSize(1);
        assertThat(warnings).singleElement().asString().contains("cannot be saved", "IllegalStateException");
    }
}
