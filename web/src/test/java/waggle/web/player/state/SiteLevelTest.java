package waggle.web.player.state;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import waggle.levels.flight.ChallengeLink;

class SiteLevelTest {
    private static Optional<SiteLevel> find(String level, String code) {
        return SiteLevel.find(PageFixture.SITE, new ChallengeLink("", level, code));
    }

    @Test
    void theFlightDecidesBetweenLevelsOfOnePath() {
        assertThat(find("levels/4.json", null)).contains(new SiteLevel(PageFixture.FIRST, 4));
        assertThat(find("levels/4.json", PageFixture.code(0))).contains(new SiteLevel(PageFixture.SECOND, 4));
    }

    @Test
    void aFlightFindsALevelThatWasRenamed() {
        assertThat(find("levels/old.json", PageFixture.code(0))).contains(new SiteLevel(PageFixture.SECOND, 0));
        assertThat(find("levels/old.json", null)).isEmpty();
    }

    @Test
    void aCodeThatIsCutShortStillOpensItsLevel() {
        assertThat(find("levels/2.json", PageFixture.code(0).substring(0, 12)))
                .contains(new SiteLevel(PageFixture.FIRST, 2));
    }

    @Test
    void theLastLevelOfAPackLeadsToTheNextPack() {
        assertThat(new SiteLevel(PageFixture.FIRST, 5).nextIn(PageFixture.SITE))
                .contains(new SiteLevel(PageFixture.SECOND, 0));
        assertThat(new SiteLevel(PageFixture.SECOND, 5).nextIn(PageFixture.SITE))
                .isEmpty();
    }
}
