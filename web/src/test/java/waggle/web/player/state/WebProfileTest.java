package waggle.web.player.state;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import waggle.game.player.library.MedalTally;
import waggle.game.player.profile.BestResult;
import waggle.game.player.profile.GameSettings;
import waggle.game.player.profile.PlayerProgress;
import waggle.levels.model.Medal;

class WebProfileTest {
    private final PageFixture page = new PageFixture();

    private static void clear(WebProfile profile, int index) {
        PageFixture.fly(PageFixture.session(profile, index), 1);
    }

    private static int cleared(WebProfile profile) {
        return new MedalTally(profile.medals(PageFixture.SECOND)).cleared();
    }

    @Test
    void progressAndSettingsOutlastThePage() {
        WebProfile profile = page.openProfile();
        var settings = new WebSettings(0.25, 0, true, 0.5, true, GameSettings.GhostMode.OFF);
        profile.setSettings(settings);
        clear(profile, 1);

        WebProfile later = page.openProfile();
        assertThat(later.progress()).isEqualTo(profile.progress());
        assertThat(later.settings()).isEqualTo(settings);
        assertThat(later.isUnlocked(new SiteLevel(PageFixture.SECOND, 4))).isTrue();
        assertThat(later.isUnlocked(new SiteLevel(PageFixture.SECOND, 5))).isFalse();
        assertThat(later.isUnlocked(new SiteLevel(PageFixture.FIRST, 3))).isFalse();
        assertThat(page.notices).isEmpty();
    }

    @Test
    void twoTabsKeepEachOthersResults() {
        WebProfile one = page.openProfile();
        WebProfile other = page.openProfile();
        clear(one, 0);
        clear(other, 1);
        clear(one, 2);

        assertThat(cleared(page.openProfile())).isEqualTo(3);
    }

    @Test
    void aFullStorageIsReportedOnceAndLosesNothingWhileThePageIsOpen() {
        WebProfile profile = page.openProfile();
        clear(profile, 0);
        page.full = true;
        clear(profile, 1);
        clear(profile, 2);
        assertThat(profile.isStored()).isFalse();
        assertThat(page.notices).singleElement().asString().contains("blocked or full");

        page.full = false;
        clear(profile, 3);
        assertThat(profile.isStored()).isTrue();
        assertThat(cleared(page.openProfile())).isEqualTo(4);
    }

    @Test
    void aFileAddsToTheProgressOfAnotherBrowser() {
        WebProfile elsewhere = new PageFixture().openProfile();
        clear(elsewhere, 0);
        WebProfile profile = page.openProfile();
        clear(profile, 1);

        profile.load(elsewhere.toFileText());
        assertThat(cleared(page.openProfile())).isEqualTo(2);
    }

    @Test
    void aFileThatIsCutAnywhereOrIsNewerIsRefusedWhole() {
        WebProfile elsewhere = new PageFixture().openProfile();
        clear(elsewhere, 0);
        String text = elsewhere.toFileText().replace("end\n", "");
        WebProfile profile = page.openProfile();

        for (int length = 0; length < text.length(); length++) {
            profile.load(text.substring(0, length));
        }
        profile.load(text.replaceFirst(" 1 ", " 2 "));
        assertThat(profile.progress().levels()).isEmpty();
        assertThat(page.notices).allMatch(notice -> notice.startsWith("That file cannot be loaded."));
        assertThat(page.notices).last().asString().contains("newer version");
    }

    @Test
    void damagedProgressIsSetAsideBeforeItIsReplaced() {
        page.texts.put(WebProfile.PROGRESS_KEY, "waggle-web-progress 1 7 ");
        clear(page.openProfile(), 0);

        assertThat(page.texts).containsEntry(WebProfile.DAMAGED_KEY, "waggle-web-progress 1 7 ");
        assertThat(page.notices).hasSize(1);
        assertThat(cleared(page.openProfile())).isEqualTo(1);
    }

    @Test
    void version1StaysReadable() {
        String text =
                "waggle-web-progress 1 1 my~pack levels/%00e9.json 180 SILVER 1 W101I5qx2WJQMB00001AgLXQ0iq66x 180 1 abc 90 0 end\n";

        PlayerProgress progress = ProgressText.read(text);
        BestResult best = progress.best("my pack", "levels/é.json").orElseThrow();
        assertThat(best.medal()).isEqualTo(Medal.SILVER);
        assertThat(best.flight().score()).isEqualTo(180);
        assertThat(best.scoreOn("abc").orElseThrow().score()).isEqualTo(90);
        assertThat(ProgressText.write(progress)).isEqualTo(text);
    }
}
