package waggle.game.system.job;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.logging.FileHandler;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ErrorLogTest {
    @TempDir
    Path home;

    @AfterEach
    void stopLogging() {
        ErrorLog.stop();
    }

    @Test
    void theFirstFailureMakesTheLogAndTheMessageNamesIt() {
        Path oddHome = home.resolve("100%g %t");
        ErrorLog.start(oddHome, "game");
        assertThat(home).isEmptyDirectory();

        String reason = JobFailure.logged(new IllegalStateException("outer", new OutOfMemoryError("żółta")))
                .reason();

        Path log = oddHome.resolve("logs/game-0.log");
        assertThat(reason).isEqualTo("Waggle ran out of memory. The details are in " + log);
        assertThat(log)
                .content(UTF_8)
                .contains("outer", "Caused by: java.lang.OutOfMemoryError: żółta", "ErrorLogTest.java");
        assertThat(log.getParent().toFile().list()).containsExactly("game-0.log");
    }

    @Test
    void itStaysSmallAndTheNewestEntryIsAlwaysInTheNamedFile() throws IOException {
        var log = new ErrorLog(home, "game");
        for (int i = 0; i < 150; i++) {
            log.write(new IOException("failure " + i + "."));
            assertThat(Files.readString(log.file())).contains("failure " + i + ".");
        }
        assertThat(home.resolve("logs").toFile().listFiles())
                .hasSize(2)
                .allMatch(file -> file.length() < ErrorLog.ROTATE_AT_BYTES + 8_000);
    }

    @Test
    void aFailureInEveryFrameIsCountedRatherThanRepeated() throws IOException {
        var log = new ErrorLog(home, "game");
        for (int frame = 0; frame < 1_500; frame++) {
            log.write(new IllegalStateException("frame " + frame));
        }
        assertThat(Files.readAllLines(log.file()))
                .filteredOn(line -> line.contains("IllegalStateException"))
                .hasSize(4);
        assertThat(log.file()).content(UTF_8).contains("1000 times so far");
    }

    @Test
    void aLogThatWasDeletedIsMadeAgainByARepeatedFailure() throws IOException {
        var log = new ErrorLog(home, "game");
        var failure = new IOException("again");
        log.write(failure);
        Files.delete(log.file());
        log.write(failure);
        assertThat(log.file()).content(UTF_8).contains("again");
    }

    @Test
    void twoProgramsShareTheFileAndLoseNothingIfItIsLocked() throws IOException {
        var first = new ErrorLog(home, "game");
        var second = new ErrorLog(home, "game");
        first.write(new IOException("first"));
        second.write(new IOException("second"));
        var writing = new FileHandler(first.file().toString(), true);
        second.write(new IOException("third"));
        writing.close();

        assertThat(first.file()).content(UTF_8).contains("first", "second");
        assertThat(home.resolve("logs/game-0.log.1")).content(UTF_8).contains("third");
    }

    @Test
    void withNoRoomForALogTheMessageNamesNone() throws IOException {
        ErrorLog.start(Files.createFile(home.resolve("a file")), "game");
        assertThat(JobFailure.logged(new StackOverflowError()).reason())
                .isEqualTo("This is a fault in Waggle (StackOverflowError).");
    }

    @Test
    void causesThatFormALoopEndAndHoldNoSecret() {
        var inner = new IOException("https://ann:hunter2@example.org/\nforged line");
        var outer = new IllegalStateException(inner);
        inner.initCause(outer);
        var log = new ErrorLog(home, "game");
        log.write(outer);
        assertThat(log.file()).content(UTF_8).contains("example.org").doesNotContain("hunter2", "\nforged");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "https://ann:hunter2@example.org/index.json cannot be read",
                "https://hunter2@example.org",
                "example.org: bad address http://ann:a b/hunter2@x#@example.org",
                "proxy ann:hunter2@example.org:8080 refused",
                "https://example.org/a.beepack?X-Amz-Signature=hunter2&b=1",
                "https://example.org/a b.beepack?sig=hunter2",
                "https://example.org/s/hunter2/index.json",
                "https://example.org#hunter2",
                "example.org/index.json?k=hunter2",
                "example.org sent Proxy-Authorization: Basic hunter2",
                "example.org {\"access_token\": \"hunter2\"}",
                "example.org -Dhttps.proxyPassword=hunter2"
            })
    void aSecretIsRemovedAndTheHostIsKept(String message) {
        assertThat(new SecretRedactor(Map.of()).redact(message))
                .doesNotContain("hunter2")
                .contains("example.org");
    }

    @Test
    void theSecretsOfTheEnvironmentAreRemovedWhereverTheyStand() {
        var redactor = new SecretRedactor(Map.of(
                "https_proxy",
                "http://ann:hunter2@proxy:8080",
                "ALL_PROXY",
                "bob:swordfish@proxy",
                "GH_TOKEN",
                "abc123",
                "PWD",
                "/home/ann"));
        assertThat(redactor.redact("hunter2, swordfish and abc123 in /home/ann/level.json"))
                .isEqualTo("[removed], [removed] and [removed] in /home/ann/level.json");
    }
}
