package waggle.levels.play.board;

import java.util.ArrayList;
import java.util.List;
import waggle.levels.play.Attempt;
import waggle.levels.play.CorridorLevels;
import waggle.levels.play.Display;
import waggle.levels.play.object.Appearance;
import waggle.levels.play.sound.Sound;

/** Plays an attempt with no window, and keeps what it showed and the sounds that it played. */
final class AnimationFixture implements ArtProperties {
    record PlayedSound(Sound sound, int notesUp, double seconds) {}

    final Attempt attempt;
    final BoardAnimation animation;
    final List<PlayedSound> played = new ArrayList<>();
    boolean reducedMotion;
    DisplayList frame;

    AnimationFixture(String objects) {
        this(CorridorLevels.attempt(objects));
    }

    AnimationFixture(Attempt attempt) {
        this.attempt = attempt;
        animation = new BoardAnimation(
                attempt,
                Display.DESIGN,
                this,
                (sound, notesUp) -> played.add(new PlayedSound(sound, notesUp, attempt.seconds())),
                () -> reducedMotion);
        frame = animation.update(0);
    }

    @Override
    public boolean isStatic(int object) {
        return attempt.level().objects().get(object).id().equals("static");
    }

    @Override
    public boolean hasCustomSprite(int object) {
        return false;
    }

    /** Launches to the right, and forgets the sound of that. A drag of 0 gives the least power, and 240 the most. */
    AnimationFixture launch(double dragLength) {
        attempt.aim().drag(dragLength, 0);
        attempt.launch();
        played.clear();
        return this;
    }

    AnimationFixture run(double seconds) {
        for (int i = 0; i < Math.round(seconds * 60); i++) {
            step(1.0 / 60);
        }
        return this;
    }

    void step(double seconds) {
        attempt.advance(seconds);
        frame = animation.update(seconds);
    }

    Appearance object(int index) {
        return frame.objects().stream()
                .filter(each -> each.object() == index)
                .findFirst()
                .orElseThrow();
    }

    List<Sound> sounds() {
        return played.stream().map(PlayedSound::sound).toList();
    }

    List<PlayedSound> all(Sound sound) {
        return played.stream().filter(each -> each.sound == sound).toList();
    }
}
