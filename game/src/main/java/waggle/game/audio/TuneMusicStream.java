package waggle.game.audio;

/** Loops a tune, rendering each bar when it is due, with a soft stereo echo. */
final class TuneMusicStream implements MusicStream {
    private static final float ECHO = 0.22f;
    private static final double ECHO_EIGHTHS = 1.5;

    private final Tune tune;
    private final int barLength;
    private final float[] delayLine;
    private float[] currentBar = new float[0];
    private int nextBar;
    private int position;
    private int delayPosition;

    TuneMusicStream(Tune tune) {
        this.tune = tune;
        barLength = tune.samplesPerBar();
        delayLine = new float[2 * Synth.count(tune.eighthSeconds() * ECHO_EIGHTHS)];
        position = barLength;
    }

    @Override
    public void read(float[] block) {
        for (int i = 0; i < block.length; i += 2) {
            if (position == barLength) {
                startBar();
            }
            float dry = currentBar[position++];
            block[i] = dry + ECHO * delayLine[(delayPosition + delayLine.length / 2) % delayLine.length];
            block[i + 1] = dry + ECHO * delayLine[delayPosition];
            delayLine[delayPosition] = dry;
            delayPosition = (delayPosition + 1) % delayLine.length;
        }
    }

    private void startBar() {
        float[] bar = tune.renderBar(nextBar);
        for (int i = barLength; i < currentBar.length; i++) {
            bar[i - barLength] += currentBar[i];
        }
        currentBar = bar;
        position = 0;
        nextBar = (nextBar + 1) % tune.bars().size();
    }

    @Override
    public void close() {}
}
