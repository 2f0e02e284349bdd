package waggle.game.audio;

/** Loops a tune, rendering each bar when it is due, with a soft stereo echo. */
final class TuneMusicStream implements MusicStream {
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
        delayLine = new float[2 * Synth.count(tune.echoSeconds())];
        position = barLength;
    }

    @Override
    public void read(float[] block) {
        for (int i = 0; i < block.length; i += 2) {
            if (position == barLength) {
                startBar();
            }
            float dry = currentBar[position++];
            block[i] = dry + Tune.ECHO * delayLine[(delayPosition + delayLine.length / 2) % delayLine.length];
            block[i + 1] = dry + Tune.ECHO * delayLine[delayPosition];
            delayLine[delayPosition] = dry;
            delayPosition = (delayPosition + 1) % delayLine.length;
        }
    }

    private void startBar() {
        float[] bar = Synth.render(tune.bar(nextBar));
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
