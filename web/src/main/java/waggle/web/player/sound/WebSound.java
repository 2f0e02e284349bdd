package waggle.web.player.sound;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.dom.html.HTMLAudioElement;
import org.teavm.jso.dom.html.HTMLDocument;
import org.teavm.jso.typedarrays.Float32Array;
import org.teavm.jso.webaudio.AudioBuffer;
import org.teavm.jso.webaudio.AudioBufferSourceNode;
import org.teavm.jso.webaudio.AudioContext;
import org.teavm.jso.webaudio.AudioNode;
import org.teavm.jso.webaudio.GainNode;
import waggle.game.audio.Synth;
import waggle.game.audio.Tune;
import waggle.levels.model.Theme;
import waggle.levels.play.sound.Sound;
import waggle.levels.play.sound.SoundPlayer;
import waggle.web.player.dom.Browser;
import waggle.web.player.state.WebSettings;

/** Plays effects and music. A browser allows sound only after a press, so all is silent until {@link #wake}. */
public final class WebSound implements SoundPlayer {
    /** The same effect twice within this time would only be heard as one, twice as loud. */
    private static final double MIN_REPEAT_SECONDS = 0.04;

    /** The nodes that exist once sound is allowed. */
    private record AudioGraph(AudioContext context, GainNode effects, GainNode music) {}

    private final Consumer<String> notifier;
    private final Map<Sound, AudioBuffer> buffers = new HashMap<>();
    private final Map<Sound, Double> lastStarts = new HashMap<>();
    private WebSettings settings;
    private @Nullable AudioGraph graph;
    private @Nullable Theme theme;
    private String musicUrl = "";
    private @Nullable HTMLAudioElement musicFile;
    private @Nullable TunePlayer tune;

    public WebSound(WebSettings settings, Consumer<String> notifier) {
        this.settings = settings;
        this.notifier = notifier;
    }

    /** Call it while handling a press of the player's. */
    public void wake() {
        if (graph == null) {
            AudioContext context = newContext();
            if (context != null) {
                graph = new AudioGraph(context, context.createGain(), context.createGain());
                // It keeps many effects at once from clipping.
                AudioNode limiter = newLimiter(context);
                graph.effects.connect(limiter);
                graph.music.connect(limiter);
            }
        }
        update();
    }

    public void setSettings(WebSettings newSettings) {
        settings = newSettings;
        update();
    }

    /** Loops a level's own music, or its theme's tune if the address is empty. Music that is playing goes on. */
    public void playMusic(Theme newTheme, String url) {
        if (newTheme != theme || !url.equals(musicUrl)) {
            stopTune();
            if (musicFile != null) {
                musicFile.pause();
            }
            theme = newTheme;
            musicUrl = url;
            musicFile = url.isEmpty() ? null : openFile(url);
            update();
        }
    }

    /** A file is played by an element, because a page on {@code file://} may not read its samples. */
    private HTMLAudioElement openFile(String url) {
        var audio = (HTMLAudioElement) HTMLDocument.current().createElement("audio");
        audio.setLoop(true);
        audio.setPreload("none");
        audio.addEventListener("error", event -> {
            if (musicFile != null && url.equals(musicUrl)) {
                musicFile = null;
                notifier.accept("This level's music cannot be played here, so you hear the usual tune.");
                update();
            }
        });
        audio.setSrc(url);
        return audio;
    }

    /** Starts or stops whatever the settings and the tab's visibility call for. */
    public void update() {
        if (graph == null) {
            return;
        }
        boolean audible = !settings.muted() && !Browser.isTabHidden();
        setRunning(graph.context, audible);
        graph.effects.getGain().setValue(Synth.gain(settings.effectsVolume()));
        graph.music.getGain().setValue(Synth.gain(settings.musicVolume()));
        boolean music = audible && settings.musicVolume() > 0;
        if (musicFile != null) {
            musicFile.setVolume(Synth.gain(settings.musicVolume()));
            setPlaying(musicFile, music);
        } else if (!music) {
            stopTune();
        } else if (tune == null && theme != null) {
            tune = new TunePlayer(Tune.of(theme), graph.context, graph.music);
        }
    }

    private void stopTune() {
        if (tune != null) {
            tune.stop();
            tune = null;
        }
    }

    @Override
    public void play(Sound sound, int notesUp) {
        if (graph == null || settings.muted() || settings.effectsVolume() == 0) {
            return;
        }
        // The clock stands still while the context is suspended, so sounds cannot pile up then.
        double now = graph.context.getCurrentTime();
        if (now - lastStarts.getOrDefault(sound, -1.0) < MIN_REPEAT_SECONDS) {
            return;
        }
        lastStarts.put(sound, now);
        AudioBuffer buffer = buffers.get(sound);
        if (buffer == null) {
            buffer = bufferOf(graph.context, Synth.render(sound));
            buffers.put(sound, buffer);
        }
        AudioBufferSourceNode source = graph.context.createBufferSource();
        source.setBuffer(buffer);
        source.getPlaybackRate().setValue((float) Synth.pitch(notesUp));
        source.connect(graph.effects);
        source.start();
    }

    static AudioBuffer bufferOf(AudioContext context, float[] samples) {
        AudioBuffer buffer = context.createBuffer(1, samples.length, Synth.RATE);
        buffer.copyToChannel(Float32Array.fromJavaArray(samples), 0);
        return buffer;
    }

    @JSBody(script = "try { return new AudioContext(); } catch (unavailable) { return null; }")
    private static native @Nullable AudioContext newContext();

    @JSBody(params = "context", script = """
            var limiter = new DynamicsCompressorNode(context, {threshold: -3, knee: 3, ratio: 20});
            limiter.connect(context.destination);
            return limiter;
            """)
    private static native AudioNode newLimiter(AudioContext context);

    @JSBody(
            params = {"context", "on"},
            script = "(on ? context.resume() : context.suspend()).catch(function() {});")
    private static native void setRunning(AudioContext context, boolean on);

    @JSBody(
            params = {"audio", "on"},
            script = "if (on) audio.play().catch(function() {}); else audio.pause();")
    private static native void setPlaying(HTMLAudioElement audio, boolean on);
}
