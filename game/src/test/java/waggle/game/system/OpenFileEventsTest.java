package waggle.game.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.glass.ui.Application;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import javafx.application.Platform;
import org.junit.jupiter.api.Test;

class OpenFileEventsTest {
    @Test
    void filesSentBeforeAndAfterTheWindowOpensAreOpenedButArgumentsAreNot() {
        JavaFx.startHeadless();
        List<Path> opened = new ArrayList<>();

        CompletableFuture.runAsync(
                        () -> {
                            OpenFileEvents.install(List.of("waggle.tooling.cli.Main", "play"));
                            send(
                                    "waggle.tooling.cli.Main",
                                    Path.of("play").toAbsolutePath().toString(),
                                    "early.beepack");
                            OpenFileEvents.openWith(opened::add);
                            send("late.beepack");
                        },
                        Platform::runLater)
                .join();

        assertThat(opened).containsExactly(Path.of("early.beepack"), Path.of("late.beepack"));
    }

    private static void send(String... files) {
        Application application = Application.GetApplication();
        application.getEventHandler().handleOpenFilesAction(application, 0, files);
    }
}
