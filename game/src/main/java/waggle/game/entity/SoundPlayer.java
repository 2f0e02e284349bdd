package waggle.game.entity;

import waggle.game.audio.SoundEffect;

/** Plays a sound so many notes up the scale. */
public interface SoundPlayer {
    void play(SoundEffect sound, int notesUp);
}
