package waggle.game.system;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import javafx.scene.control.Alert;
import javafx.scene.control.TextArea;
import javafx.stage.Stage;
import javax.swing.JOptionPane;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;

/** Shows why Waggle stopped. It runs in a new process, because after a crash JavaFX may be stuck or out of memory. */
public final class ErrorWindow {
    private static final String TITLE = "Waggle";
    private static final String HEADING = "Waggle cannot go on";
    private static final int ROWS = 8;
    private static final int COLUMNS = 50;
    private static final int MIN_WIDTH = 600;
    private static final int MIN_HEIGHT = 320;

    private ErrorWindow() {}

    /** Returns when the user has closed the window, or at once if there is no display. */
    public static void show(String text) throws IOException {
        Process process = new ProcessBuilder(
                        ChildProcess.javaCommand(ErrorWindow.class.getName(), "-XX:TieredStopAtLevel=1"))
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try (OutputStream input = process.getOutputStream()) {
            input.write(text.getBytes(UTF_8));
        }
        process.onExit().join();
    }

    /** Shows the text that it reads from standard input. */
    public static void main(String[] args) throws IOException {
        String text = new String(System.in.readAllBytes(), UTF_8);
        try {
            JavaFx.start();
            FxThread.runAndWait(() -> alert(text).showAndWait());
        } catch (NoWindowException e) {
            showWithSwing(text);
        } finally {
            // Both JavaFX and Swing leave threads running.
            System.exit(0);
        }
    }

    private static Alert alert(String text) {
        var area = new TextArea(text);
        area.setEditable(false);
        area.setWrapText(true);
        area.setPrefRowCount(ROWS);
        area.setPrefColumnCount(COLUMNS);
        var alert = new Alert(Alert.AlertType.ERROR);
        alert.setTitle(TITLE);
        alert.setHeaderText(HEADING);
        alert.getDialogPane().setContent(area);
        alert.setResizable(true);
        // Under GTK the window can otherwise open 200 pixels square, which is too small to read.
        var window = (Stage) alert.getDialogPane().getScene().getWindow();
        window.setMinWidth(MIN_WIDTH);
        window.setMinHeight(MIN_HEIGHT);
        return alert;
    }

    /** This is used when JavaFX itself cannot start, because there is no GTK or the zip is for another platform. */
    private static void showWithSwing(String text) {
        System.setProperty("java.awt.headless", "false");
        var area = new JTextArea(text, ROWS, COLUMNS);
        area.setEditable(false);
        area.setLineWrap(true);
        area.setWrapStyleWord(true);
        JOptionPane.showMessageDialog(
                null, new Object[] {HEADING, new JScrollPane(area)}, TITLE, JOptionPane.ERROR_MESSAGE);
    }
}
