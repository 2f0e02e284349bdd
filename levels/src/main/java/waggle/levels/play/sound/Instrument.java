package waggle.levels.play.sound;

import java.util.List;

/**
 * A struck or plucked sound, as overtones that each decay at their own rate.
 *
 * @param attack seconds from silence to full volume
 */
public record Instrument(double attack, List<Overtone> overtones) {
    public static final Instrument MARIMBA =
            of(0.003, new Overtone(1, 1, 6), new Overtone(4, 0.2, 22), new Overtone(9.2, 0.04, 45));
    public static final Instrument MUSIC_BOX =
            of(0.003, new Overtone(1, 1, 3), new Overtone(2, 0.25, 5), new Overtone(5.4, 0.06, 14));
    public static final Instrument HARP = of(
            0.006, new Overtone(1, 1, 3), new Overtone(2, 0.4, 5), new Overtone(3, 0.18, 7), new Overtone(4, 0.07, 10));
    public static final Instrument STEEL_PAN = of(
            0.008,
            new Overtone(1, 1, 4.5),
            new Overtone(2, 0.5, 5),
            new Overtone(2.008, 0.2, 4),
            new Overtone(3, 0.2, 9),
            new Overtone(4.02, 0.06, 14));
    public static final Instrument UKULELE = of(
            0.003,
            new Overtone(1, 0.7, 9),
            new Overtone(2, 0.8, 11),
            new Overtone(3, 0.35, 15),
            new Overtone(5, 0.1, 24));
    public static final Instrument GLASS_BELL = of(
            0.004,
            new Overtone(1, 0.62, 2.4),
            new Overtone(1.003, 0.22, 2.2),
            new Overtone(3, 0.14, 4),
            new Overtone(4.2, 0.05, 9));
    public static final Instrument BASS =
            of(0.012, new Overtone(1, 1, 3), new Overtone(2, 0.4, 5), new Overtone(3, 0.1, 8));
    public static final Instrument PAD =
            of(0.5, new Overtone(1, 1, 1.1), new Overtone(1.004, 0.6, 1.1), new Overtone(2.003, 0.2, 1.5));

    /**
     * A sine wave at {@code ratio} times the note's frequency. After t seconds, its amplitude is scaled by exp(-decay *
     * t).
     */
    public record Overtone(double ratio, double gain, double decay) {}

    private static Instrument of(double attack, Overtone... overtones) {
        return new Instrument(attack, List.of(overtones));
    }
}
