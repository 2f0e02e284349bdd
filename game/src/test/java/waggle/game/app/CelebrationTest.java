package waggle.game.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import org.junit.jupiter.api.Test;
import waggle.game.TestLevels;
import waggle.game.player.library.PlayablePack;
import waggle.game.player.profile.BestResult;
import waggle.game.ui.MenuCommand;
import waggle.levels.model.Medal;
import waggle.levels.model.Replay;

class CelebrationTest extends GameFixture {
    private void win() {
        click("launch");
        awaitId("won");
    }

    private String golds() {
        Label count = (Label) awaitId("count-gold");
        return onFxThread(count::getText);
    }

    private boolean shows(String id) {
        return onFxThread(
                () -> visibleNodes(node -> id.equals(node.getId())).findAny().isPresent());
    }

    private void startWithFirstLevelsCleared(String... worlds) throws Exception {
        List<PlayablePack> campaign = new ArrayList<>();
        for (String id : worlds) {
            campaign.add(world(id, TestLevels.EASY, TestLevels.EASY));
        }
        start(campaign);
        Replay flight = TestLevels.parse(TestLevels.EASY).proof();
        interact(() -> Stream.of(worlds)
                .forEach(id -> services.profile().add(BestResult.of(id, "levels/1.json", Medal.BRONZE, 5, flight))));
        click("levels");
        click("level-2");
    }

    @Test
    void aWorldIsCelebratedOnceAndTheLastLeadsToTheFinale() throws Exception {
        startWithFirstLevelsCleared("first", "second");
        win();
        click("next");
        awaitId("pack-complete");
        assertThat(golds()).isEqualTo("1");
        assertThat(shows("confetti")).isTrue();
        awaitText("Next: second");

        click("continue");
        click("level-2");
        win();
        navigate(MenuCommand.BACK);
        awaitId("pack-complete");
        navigate(MenuCommand.BACK);
        awaitId("game-complete");
        assertThat(golds()).isEqualTo("2");

        click("levels");
        click("level-2");
        win();
        navigate(MenuCommand.BACK);
        awaitId("level-2");
    }

    @Test
    void flyingAgainFirstDoesNotLoseItAndReducedMotionKeepsItStill() throws Exception {
        startWithFirstLevelsCleared("first", "second");
        click("hud-pause");
        click("settings");
        click("reduced-motion");
        navigate(MenuCommand.BACK, MenuCommand.BACK);
        win();
        click("again");
        click("hud-pause");
        click("exit");

        awaitId("pack-complete");
        assertThat(shows("confetti")).isFalse();
    }
}
