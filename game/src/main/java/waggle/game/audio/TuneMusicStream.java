package waggle.game.audio;

/** Plays a tune round and round, making each bar when it is due, with a soft echo from side to side. */
final class TuneMusicStream implements MusicStream {
    private static final float ECHO = 0.22f;
    private static final double ECHO_EIGHTHS = 1.5;

    private final Tune tune;
    private final int barLength;
    private final float[] past;
    private float[] sounding = new float[0];
    private int nextBar;
    private int position;
    private int pastPosition;

    TuneMusicStream(Tune tune) {
        this.tune = tune;
        barLength = tune.samplesPerBar();
        past = new float[2 * Synth.count(tune.eighthSeconds() * ECHO_EIGHTHS)];
        position = barLength;
    }

    @Override
    public void read(float[] block) {
        for (int i = 0; i < block.length; i += 2) {
            if (position == barLength) {
                startBar();
            }
            float dry = sounding[position++];
            block[i] = dry + ECHO * past[(pastPosition + past.length / 2) % past.length];
            block[i + 1] = dry + ECHO * past[pastPosition];
            past[pastPosition] = dry;
            pastPosition = (pastPosition + 1) % past.length;
        }
    }

    private void startBar() {
        float[] bar = tune.play(nextBar);
        for (int i = barLength; i < sounding.length; i++) {
            bar[i - barLength] += sounding[i];
        }
        sounding = bar;
        position = 0;
        nextBar = (nextBar + 1) % tune.bars().size();
    }

    @Override
    public void close() {}
}
