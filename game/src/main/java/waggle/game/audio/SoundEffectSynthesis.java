package waggle.game.audio;

import static waggle.game.audio.Instrument.BASS;
import static waggle.game.audio.Instrument.HARP;
import static waggle.game.audio.Instrument.MARIMBA;
import static waggle.game.audio.Instrument.MUSIC_BOX;

/** How each effect is made. The tuned ones keep to C major's five-note scale, so they fit every theme's tune. */
final class SoundEffectSynthesis {
    private SoundEffectSynthesis() {}

    static float[] samples(SoundEffect sound) {
        Synth synth =
                switch (sound) {
                    case LAUNCH ->
                        new Synth(0.5)
                                .whoosh(0, 0.45, 400, 2200, 0.5)
                                .buzz(0, 0.48, 150, 330, 0.16, 6, 0.04)
                                .glide(0, 0.12, 220, 520, 0.2);
                    case BOUNCE ->
                        new Synth(0.16)
                                .glide(0, 0.13, 190, 340, 0.36)
                                .glide(0, 0.05, 150, 80, 0.2)
                                .whoosh(0, 0.1, 2200, 1200, 0.12);
                    case NECTAR -> new Synth(0.3).note(MARIMBA, 0, 72, 0.2).glide(0, 0.05, 780, 1046, 0.05);
                    case STING ->
                        new Synth(0.3).buzz(0, 0.28, 520, 140, 0.24, 9, 0.1).whoosh(0, 0.09, 3400, 1600, 0.35);
                    case BOOST ->
                        new Synth(0.45).whoosh(0, 0.42, 700, 3400, 0.32).buzz(0, 0.4, 262, 1046, 0.16, 3, 0);
                    case WARP ->
                        new Synth(0.6)
                                .buzz(0, 0.22, 1046, 196, 0.22, 2, 0.12)
                                .buzz(0.16, 0.4, 196, 1568, 0.2, 2, 0.12)
                                .note(MUSIC_BOX, 0.33, 91, 0.06);
                    case STAR -> new Synth(0.9).run(MUSIC_BOX, 0, 0.06, 0.14, 84, 88, 91, 96);
                    case HEAL ->
                        new Synth(0.6)
                                .glide(0, 0.08, 520, 1400, 0.3)
                                .glide(0.1, 0.08, 700, 1900, 0.22)
                                .note(MUSIC_BOX, 0.16, 88, 0.09);
                    case KICK ->
                        new Synth(0.42).buzz(0, 0.4, 130, 440, 0.34, 2, 0.18).glide(0, 0.06, 160, 70, 0.2);
                    case HONEY ->
                        new Synth(0.42)
                                .glide(0, 0.16, 330, 110, 0.32)
                                .glide(0.13, 0.12, 130, 290, 0.24)
                                .glide(0.25, 0.15, 240, 95, 0.2);
                    case WEB ->
                        new Synth(0.45)
                                .buzz(0, 0.42, 247, 165, 0.16, 5, 0.03)
                                .buzz(0.03, 0.36, 262, 175, 0.1, 4, 0.05)
                                .whoosh(0, 0.16, 3600, 2400, 0.18);
                    case WIND -> new Synth(0.8).whoosh(0, 0.75, 300, 900, 0.55).whoosh(0.15, 0.6, 1200, 500, 0.25);
                    case ALERT ->
                        new Synth(0.62)
                                .buzz(0, 0.18, 110, 165, 0.22, 12, 0.05)
                                .buzz(0.17, 0.43, 131, 208, 0.25, 12, 0.07);
                    case SWITCH_ON -> click(0.7).run(MARIMBA, 0.04, 0.07, 0.17, 67, 74, 79);
                    case SWITCH_OFF -> click(0.6).run(MARIMBA, 0.04, 0.08, 0.18, 74, 67);
                    case SWITCH_COUNT -> click(0.4).note(MARIMBA, 0.04, 67, 0.2);
                    case TIMER_TICK ->
                        new Synth(0.07).glide(0, 0.045, 1320, 1100, 0.2).whoosh(0, 0.02, 3600, 3000, 0.2);
                    case TIMER_END ->
                        new Synth(0.5).buzz(0, 0.14, 330, 330, 0.16, 4, 0).buzz(0.16, 0.32, 220, 196, 0.2, 4, 0);
                    case GATE ->
                        new Synth(0.36)
                                .buzz(0, 0.2, 82, 123, 0.1, 14, 0.2)
                                .glide(0.19, 0.14, 150, 62, 0.36)
                                .whoosh(0.19, 0.07, 1500, 700, 0.25);
                    case SHATTER ->
                        new Synth(0.6)
                                .glide(0, 0.16, 170, 52, 0.3)
                                .whoosh(0, 0.1, 4200, 2200, 0.45)
                                .whoosh(0.05, 0.45, 1900, 500, 0.3)
                                .glide(0.11, 0.04, 2300, 1900, 0.1)
                                .glide(0.19, 0.04, 1700, 1400, 0.09)
                                .glide(0.3, 0.04, 2700, 2200, 0.07)
                                .glide(0.38, 0.04, 1500, 1250, 0.05);
                    case CHAIN -> new Synth(0.7).note(HARP, 0, 72, 0.16).note(MUSIC_BOX, 0.06, 84, 0.12);
                    case CHAIN_BROKEN ->
                        new Synth(0.5).buzz(0, 0.42, 392, 131, 0.2, 3, 0.04).whoosh(0, 0.2, 1400, 400, 0.2);
                    case LANDING -> new Synth(0.7).glide(0, 0.1, 170, 80, 0.25).run(MARIMBA, 0.02, 0.11, 0.18, 67, 72);
                    case WIN ->
                        new Synth(2.2)
                                .run(MARIMBA, 0, 0.11, 0.2, 67, 72, 76, 79)
                                .run(MARIMBA, 0.55, 0.11, 0.18, 76, 79)
                                .run(HARP, 0.77, 0.025, 0.1, 60, 67, 76, 84)
                                .note(BASS, 0.77, 48, 0.16)
                                .run(MUSIC_BOX, 0.95, 0.07, 0.05, 88, 91, 96);
                    case WORLD_FANFARE -> fanfare(new Synth(3.4), 0);
                    case FINAL_FANFARE ->
                        fanfare(
                                new Synth(5)
                                        .run(HARP, 0, 0.05, 0.07, 57, 60, 64, 69, 72, 76)
                                        .note(BASS, 0, 45, 0.13)
                                        .run(HARP, 0.6, 0.05, 0.07, 55, 62, 67, 74, 79, 81)
                                        .note(BASS, 0.6, 43, 0.13),
                                1.3);
                    case LOSE ->
                        new Synth(1.7)
                                .run(HARP, 0, 0.22, 0.17, 69, 67, 64)
                                .run(HARP, 0.7, 0.03, 0.13, 57, 60)
                                .note(BASS, 0.7, 45, 0.16);
                    case MENU_MOVE -> new Synth(0.1).note(MARIMBA, 0, 79, 0.11);
                    case MENU_CONFIRM -> new Synth(0.42).run(MARIMBA, 0, 0.07, 0.16, 76, 84);
                };
        return synth.samples();
    }

    /** A switch's click, at the start of a sound of this length. */
    private static Synth click(double seconds) {
        return new Synth(seconds).glide(0, 0.03, 900, 300, 0.25).whoosh(0, 0.03, 3200, 2000, 0.25);
    }

    private static Synth fanfare(Synth synth, double at) {
        return synth.run(MARIMBA, at, 0.1, 0.16, 67, 67, 67, 72)
                .run(MARIMBA, at + 0.6, 0.1, 0.16, 69, 69, 69, 74)
                .run(MARIMBA, at + 1.2, 0.15, 0.17, 76, 79, 84)
                .note(BASS, at + 0.3, 48, 0.12)
                .note(BASS, at + 0.9, 43, 0.12)
                .note(BASS, at + 1.5, 48, 0.15)
                .run(HARP, at + 1.5, 0.03, 0.08, 60, 67, 72, 76, 79)
                .run(MUSIC_BOX, at + 1.75, 0.08, 0.05, 84, 88, 91, 93, 96);
    }
}
