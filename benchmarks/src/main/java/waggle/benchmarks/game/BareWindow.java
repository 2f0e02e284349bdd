package waggle.benchmarks.game;

import com.almasb.fxgl.app.ApplicationMode;
import com.almasb.fxgl.app.GameApplication;
import com.almasb.fxgl.app.GameSettings;
import com.almasb.fxgl.dsl.FXGL;
import javafx.scene.paint.Color;
import javafx.scene.shape.Rectangle;

/** The baseline: an FXGL window with one moving bar. It prints its frame rate and exits. */
public final class BareWindow extends GameApplication {
    private static final int WIDTH = Integer.getInteger("width", 1280);
    private static final int HEIGHT = Integer.getInteger("height", 720);
    static final Color MARK = Color.MAGENTA;

    private static final double WARM_UP_SECONDS = 1;
    private static final double MEASURED_SECONDS = 4;

    private final Rectangle bar = new Rectangle(WIDTH, 10, MARK);
    private final FrameTimes frames = new FrameTimes();
    private long firstFrame;

    public static void main(String[] args) {
        launch(BareWindow.class, args);
    }

    @Override
    protected void initSettings(GameSettings settings) {
        settings.setWidth(WIDTH);
        settings.setHeight(HEIGHT);
        settings.setApplicationMode(ApplicationMode.RELEASE);
        settings.setFileSystemWriteAllowed(false);
    }

    @Override
    protected void initUI() {
        FXGL.addUINode(bar);
    }

    @Override
    protected void onUpdate(double tpf) {
        firstFrame = firstFrame == 0 ? System.nanoTime() : firstFrame;
        double seconds = (System.nanoTime() - firstFrame) / 1e9;
        bar.setTranslateY(100 * seconds);
        if (seconds > WARM_UP_SECONDS) {
            frames.mark();
        }
        if (seconds > WARM_UP_SECONDS + MEASURED_SECONDS) {
            System.out.println(frames.rate());
            Runtime.getRuntime().halt(0);
        }
    }
}
