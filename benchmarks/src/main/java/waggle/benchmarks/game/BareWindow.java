package waggle.benchmarks.game;

import com.almasb.fxgl.app.ApplicationMode;
import com.almasb.fxgl.app.GameApplication;
import com.almasb.fxgl.app.GameSettings;
import com.almasb.fxgl.dsl.FXGL;
import javafx.scene.shape.Rectangle;

/** The yardstick: an FXGL window with one moving square. It says when it first draws and, if it stays, how often. */
public final class BareWindow extends GameApplication {
    private static final double WARM_UP_SECONDS = 1;
    private static final double MEASURED_SECONDS = 4;

    private final Rectangle square = new Rectangle(40, 40);
    private final Frames frames = new Frames();
    private long firstFrame;

    public static void main(String[] args) {
        launch(BareWindow.class, args);
    }

    @Override
    protected void initSettings(GameSettings settings) {
        settings.setWidth(1280);
        settings.setHeight(720);
        settings.setApplicationMode(ApplicationMode.RELEASE);
        settings.setFileSystemWriteAllowed(false);
    }

    @Override
    protected void initUI() {
        FXGL.addUINode(square);
    }

    @Override
    protected void onUpdate(double tpf) {
        if (firstFrame == 0) {
            firstFrame = System.nanoTime();
            System.out.println(GameBenchmark.READY + " " + System.currentTimeMillis());
            if (!FXGL.getFXApp().getParameters().getRaw().contains(GameBenchmark.STAY)) {
                Runtime.getRuntime().halt(0);
            }
        }
        double seconds = (System.nanoTime() - firstFrame) / 1e9;
        square.setTranslateX(200 * seconds);
        if (seconds > WARM_UP_SECONDS) {
            frames.mark();
        }
        if (seconds > WARM_UP_SECONDS + MEASURED_SECONDS) {
            System.out.println(GameBenchmark.FRAME_RATE + frames.rate());
            Runtime.getRuntime().halt(0);
        }
    }
}
