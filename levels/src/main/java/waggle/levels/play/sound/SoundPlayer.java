package waggle.levels.play.sound;

/** Plays a sound, raised by a number of notes of the pentatonic scale. */
public interface SoundPlayer {
    void play(Sound sound, int notesUp);
}
