package waggle.levels.play.board;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import waggle.levels.SampleLevels;
import waggle.levels.flight.rule.LevelCompiler;
import waggle.levels.model.Flower;
import waggle.levels.model.Point;
import waggle.levels.play.Attempt;
import waggle.levels.play.CorridorLevels;
import waggle.levels.play.Headings;
import waggle.levels.play.effect.Particle;
import waggle.levels.play.effect.RisingText;
import waggle.levels.play.object.Appearance;
import waggle.levels.play.object.Badge;
import waggle.levels.play.object.PlacedBadge;
import waggle.levels.play.object.SpriteState;
import waggle.levels.play.sound.FlightSounds;

class BoardAnimationTest {
    @Test
    void onlyWhatIsInSightAndNotInTheGroundIsListedInTheLevelsOrder() {
        var play = new AnimationFixture("""
                {'type': 'star', 'x': 3000, 'y': 100}, {'type': 'honey', 'id': 'static', 'x': 400, 'y': 500},
                {'type': 'flower', 'x': 400, 'y': 100}, {'type': 'wasp', 'path': [[300, 100], [600, 100]]}""");

        assertThat(play.frame.objects()).extracting(Appearance::object).containsExactly(2, 3);
        assertThat(play.launch(240).run(4.5).frame.objects())
                .extracting(Appearance::object)
                .containsExactly(0);
    }

    @Test
    void onlySoManyLayersOfHugeSpritesAreListedButSmallOnesStillAre() {
        var play = new AnimationFixture(
                String.join(",", Collections.nCopies(500, "{'type': 'flower', 'x': 400, 'y': 300, 'radius': 9000}"))
                        + ", {'type': 'star', 'x': 400, 'y': 100}");

        assertThat(play.frame.objects())
                .hasSizeBetween(50, 110)
                .extracting(Appearance::object)
                .contains(500);
    }

    @Test
    void windInTheGroundStillBlowsParticlesUnlessMotionIsReduced() {
        String wind = "{'type': 'wind', 'id': 'static', 'x': 400, 'y': 100}";
        var calm = new AnimationFixture(wind);
        calm.reducedMotion = true;

        assertThat(new AnimationFixture(wind).run(0.5).frame.particles()).anyMatch(Particle::isAlive);
        assertThat(calm.run(0.5).frame.particles()).isEmpty();
    }

    @Test
    void aTakenStarIsHiddenAndAnEmptiedFlowerWiltsUntilARestart() {
        var play = new AnimationFixture(
                        "{'type': 'star', 'x': 200, 'y': 300}, {'type': 'flower', 'x': 350, 'y': 300, 'nectar': 5}")
                .launch(0)
                .run(1.5);

        assertThat(play.object(0).opacity()).isZero();
        assertThat(play.object(1).state()).isEqualTo(SpriteState.SPENT);
        assertThat(play.frame.texts())
                .extracting(text -> text.lettering().text())
                .contains("+5");

        play.attempt.restart(null);
        play.animation.reset();
        play.step(0);

        assertThat(play.object(0).opacity()).isOne();
        assertThat(play.object(1).state()).isEqualTo(SpriteState.NORMAL);
        assertThat(play.frame.texts()).noneMatch(RisingText::isAlive);
    }

    @Test
    void aGateIsAnOutlineWithATimerOnItsPostsWhileItIsOpen() {
        var play = new AnimationFixture(CorridorLevels.TIMED_GATE);
        assertThat(play.object(1).state()).isEqualTo(SpriteState.NORMAL);

        play.launch(0).run(1.5);

        assertThat(play.object(1).state()).isEqualTo(SpriteState.ABSENT);
        assertThat(play.object(0).state()).isEqualTo(SpriteState.ACTIVE);
        assertThat(play.object(1).badges()).extracting(PlacedBadge::y).containsExactly(200.0, 400.0);
        assertThat(((Badge.SignalSymbol) play.object(1).badges().get(0).badge()).timerSteps())
                .isBetween(1, Badge.SignalSymbol.STEPS - 1);
    }

    @Test
    void aBrokenWallStaysAsRubbleWhenItsSignalTakesItAway() {
        var play = new AnimationFixture("""
                {'type': 'wall', 'points': [[300, 200], [300, 400]], 'breaksAt': 450, 'when': '!a'},
                {'type': 'switch', 'x': 450, 'y': 300, 'signal': 'a'}""");
        assertThat(play.launch(240).run(0.1).object(0).state()).isEqualTo(SpriteState.ACTIVE);

        Appearance rubble = play.run(0.6).object(0);

        assertThat(play.attempt.board().signal("a").on()).isTrue();
        assertThat(rubble.state()).isEqualTo(SpriteState.SPENT);
        assertThat(rubble.opacity()).isOne();
        assertThat(rubble.badges()).isEmpty();
    }

    @Test
    void aWaspTurnsToFaceABeeThatComesNear() {
        var play = new AnimationFixture("{'type': 'wasp', 'path': [[380, 400]]}").launch(0);
        assertThat(play.run(0.1).object(0).state()).isEqualTo(SpriteState.NORMAL);

        play.run(0.9);

        assertThat(play.object(0).state()).isEqualTo(SpriteState.ACTIVE);
        assertThat(Headings.turn(-90, play.object(0).heading())).isCloseTo(0, within(10.0));
    }

    @Test
    void aMushroomsKickCountsAsABounceThatSquashesTheBee() {
        var play = new AnimationFixture("{'type': 'mushroom', 'x': 300, 'y': 300}").launch(0);

        while (play.sounds().isEmpty()) {
            play.step(1.0 / 60);
        }

        assertThat(play.sounds()).doesNotContain(FlightSounds.BOUNCE);
        assertThat(play.frame.bee().scaleX()).isLessThan(0.8);
        assertThat(play.object(0).scaleX()).isGreaterThan(1.2);
    }

    @Test
    void theAimGuideShowsTheStartOfTheFlightUntilTheLaunch() {
        var play = new AnimationFixture("");

        assertThat(play.frame.aim().dots())
                .hasSize(AimGuide.MOST_DOTS)
                .extracting(Point::y)
                .containsOnly(300.0);
        assertThat(play.launch(0).run(0.1).frame.aim()).isNull();
    }

    @Test
    void theAimGuideIsCutShortInAPileOfObjects() {
        var play = new AnimationFixture(
                String.join(",", Collections.nCopies(3_000, "{'type': 'honey', 'x': 350, 'y': 300, 'radius': 20}")));

        assertThat(play.frame.aim().dots()).hasSizeBetween(1, AimGuide.MOST_DOTS - 1);
    }

    @Test
    void theLandingIsMarkedForTheLastSecondsOfAFlight() {
        var play = new AnimationFixture(
                        new Attempt(LevelCompiler.compile(SampleLevels.board("")), (x, y) -> OptionalDouble.empty()))
                .launch(0);

        assertThat(play.run(1).frame.landing()).isNull();
        assertThat(play.run(2).frame.landing().x()).isCloseTo(1100, within(2.0));
    }

    @Test
    void aGhostIsSeeThroughAndShowsOnlyInFlight() {
        var play = new AnimationFixture("");
        play.attempt.restart(SampleLevels.shot(0, 1));
        assertThat(play.run(0.1).frame.ghost().opacity()).isZero();

        play.launch(15).run(1);

        assertThat(play.frame.ghost().opacity()).isStrictlyBetween(0.0, 1.0);
        assertThat(play.frame.ghost().x() - play.frame.bee().x()).isCloseTo(300, within(10.0));
    }

    @Test
    void theBeeWearsItsPollenWithTheChainsCount() {
        var play = new AnimationFixture(CorridorLevels.CHAIN);
        assertThat(play.frame.pollen()).isNull();

        CarriedPollen pollen = play.launch(0).run(2).frame.pollen();

        assertThat(pollen.species()).isEqualTo(Flower.Species.POPPY);
        assertThat(pollen.count()).isEqualTo(2);
        assertThat(pollen.tagY()).isLessThan(play.frame.bee().y());
    }
}
