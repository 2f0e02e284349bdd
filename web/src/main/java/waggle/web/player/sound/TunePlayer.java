package waggle.web.player.sound;

import java.util.ArrayList;
import java.util.List;
import org.teavm.jso.browser.Window;
import org.teavm.jso.webaudio.AudioBuffer;
import org.teavm.jso.webaudio.AudioBufferSourceNode;
import org.teavm.jso.webaudio.AudioContext;
import org.teavm.jso.webaudio.AudioNode;
import org.teavm.jso.webaudio.ChannelMergerNode;
import org.teavm.jso.webaudio.DelayNode;
import org.teavm.jso.webaudio.GainNode;
import waggle.game.audio.Synth;
import waggle.game.audio.Tune;

/**
 * Loops a theme's tune. It makes each bar a few notes at a time while the one before plays, so that no frame is held up
 * for long. Making the bars costs about as much as drawing the frames, so they are kept for the next round.
 */
final class TunePlayer {
    private static final int STEP_MILLIS = 30;

    /** A bar is handed to the browser this long before it is due. */
    private static final double LEAD_SECONDS = 0.5;

    private final Tune tune;
    private final AudioContext context;
    private final GainNode input;
    private final ChannelMergerNode output;
    private final List<AudioBuffer> madeBars = new ArrayList<>();
    private final int timer;
    private Synth barBeingMade;
    private int barIndex;
    private double nextBarTime;

    TunePlayer(Tune tune, AudioContext context, AudioNode destination) {
        this.tune = tune;
        this.context = context;
        input = context.createGain();
        output = context.createChannelMerger(2);
        for (int channel = 0; channel < 2; channel++) {
            double seconds = (channel + 1) * tune.echoSeconds();
            DelayNode delay = context.createDelay(seconds);
            delay.getDelayTime().setValue((float) seconds);
            GainNode echo = context.createGain();
            echo.getGain().setValue(Tune.ECHO);
            input.connect(output, 0, channel);
            input.connect(delay);
            delay.connect(echo);
            echo.connect(output, 0, channel);
        }
        output.connect(destination);
        barBeingMade = new Synth(tune.bar(0));
        timer = Window.setInterval(this::step, STEP_MILLIS);
    }

    private void step() {
        boolean ready = !barBeingMade.addNextPart();
        double now = context.getCurrentTime();
        // The first bar has no deadline, and neither has one that follows a stall.
        boolean due = nextBarTime > now ? nextBarTime - now < LEAD_SECONDS : ready;
        if (due) {
            AudioBufferSourceNode source = context.createBufferSource();
            source.setBuffer(nextBar());
            source.connect(input);
            double start = Math.max(nextBarTime, now);
            source.start(start);
            nextBarTime = start + (double) tune.samplesPerBar() / Synth.RATE;
            barIndex = (barIndex + 1) % tune.bars().size();
        }
    }

    private AudioBuffer nextBar() {
        if (barIndex == madeBars.size()) {
            madeBars.add(WebSound.bufferOf(context, barBeingMade.finish()));
            if (madeBars.size() < tune.bars().size()) {
                barBeingMade = new Synth(tune.bar(madeBars.size()));
            }
        }
        return madeBars.get(barIndex);
    }

    void stop() {
        Window.clearInterval(timer);
        output.disconnect();
    }
}
