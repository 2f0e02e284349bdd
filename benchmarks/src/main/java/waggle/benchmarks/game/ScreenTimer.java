package waggle.benchmarks.game;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import javafx.geometry.Rectangle2D;
import javafx.scene.image.Image;
import javafx.scene.paint.Color;
import javafx.scene.robot.Robot;
import javafx.stage.Screen;

/** Times a program by what it puts on the screen, so that the real command is measured with nothing added to it. */
final class ScreenTimer {
    private static final long POLL_MILLIS = 20;
    private static final int TIMEOUT_SECONDS = 120;

    private final Robot robot = ProbeSupport.onFxThread(Robot::new);

    /** The seconds from starting a program until all of these colours appear on the screen's vertical centre line. */
    double secondsUntilShown(ProcessBuilder program, List<Predicate<Color>> colours)
            throws IOException, InterruptedException {
        long start = System.nanoTime();
        Process process = program.start();
        try {
            while (!ProbeSupport.onFxThread(() -> shows(colours))) {
                if (!process.isAlive() || System.nanoTime() - start > TimeUnit.SECONDS.toNanos(TIMEOUT_SECONDS)) {
                    throw new IOException(program.command().get(0) + " did not show its window");
                }
                Thread.sleep(POLL_MILLIS);
            }
            return (System.nanoTime() - start) / 1e9;
        } finally {
            process.destroyForcibly().waitFor();
            while (ProbeSupport.onFxThread(() -> shows(colours))) {
                Thread.sleep(POLL_MILLIS);
            }
        }
    }

    private boolean shows(List<Predicate<Color>> colours) {
        Rectangle2D screen = Screen.getPrimary().getBounds();
        Image line = robot.getScreenCapture(null, screen.getWidth() / 2, 0, 1, screen.getHeight());
        return colours.stream()
                .allMatch(colour -> IntStream.range(0, (int) line.getHeight())
                        .anyMatch(y -> colour.test(line.getPixelReader().getColor(0, y))));
    }
}
