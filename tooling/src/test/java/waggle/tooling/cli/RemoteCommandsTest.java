package waggle.tooling.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import waggle.tooling.catalog.client.LoopbackSiteFixture;
import waggle.tooling.catalog.index.TinyPackFixture;
import waggle.tooling.pack.store.PackStore;

/** Runs each command as a process of its own, with its own home. */
class RemoteCommandsTest {
    @TempDir
    Path scratch;

    private Process start(List<String> options, String... args) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path")));
        command.addAll(options);
        command.add(Main.class.getName());
        command.addAll(List.of(args));
        var process = new ProcessBuilder(command)
                .redirectError(scratch.resolve("stderr").toFile());
        process.environment().put("WAGGLE_HOME", scratch.resolve("home").toString());
        process.environment().put("no_proxy", "*");
        return process.start();
    }

    private String run(int status, String... args) throws Exception {
        Process process = start(List.of(), args);
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor())
                .as(Files.readString(scratch.resolve("stderr")))
                .isEqualTo(status);
        return out;
    }

    @Test
    void aKillInTheMiddleLeavesTheOldPackAndTheNextUpdateWorks() throws Exception {
        try (var site = new LoopbackSiteFixture(scratch.resolve("packs"))) {
            String address = site.address();
            site.publish("orchard", "1.9");
            assertThat(run(0, "install", "orchard", "--from", address, "--json"))
                    .startsWith("{\"id\": \"orchard\"");

            byte[] update = Files.readAllBytes(site.publish("orchard", "1.10"));
            var requested = new CountDownLatch(1);
            site.on(".beepack", exchange -> {
                requested.countDown();
                site.stallingHalfway(update).handle(exchange);
            });
            Process killed = start(List.of(), "update");
            assertThat(requested.await(1, TimeUnit.MINUTES)).isTrue();
            killed.destroyForcibly().waitFor();
            assertThat(new PackStore(scratch.resolve("home")).list().packs())
                    .singleElement()
                    .returns("1.9", pack -> pack.info().version());
            assertThat(scratch.resolve("home/downloads")).isNotEmptyDirectory();

            site.reset();
            assertThat(run(0, "update", "--json"))
                    .startsWith("{\"updated\": [{\"id\": \"orchard\"")
                    .contains("1.10", "\"problems\": []");
            assertThat(scratch.resolve("home/downloads")).isEmptyDirectory();

            site.on("index.json", LoopbackSiteFixture.sending(503, new byte[0]));
            assertThat(run(1, "list", "--from", address, "--json"))
                    .contains("\"version\": \"1.10\"", "\"offline\": true", "http-error");
        }
    }

    @Test
    void anUninstallWinsOverASlowInstallInAnotherProcess() throws Exception {
        try (var site = new LoopbackSiteFixture(scratch.resolve("packs"))) {
            var store = new PackStore(scratch.resolve("home"));
            store.install(site.publish("orchard", "1"));
            LoopbackSiteFixture.HeldAnswer held = site.hold("index.json");
            Process slow = start(List.of(), "install", "orchard", "--from", site.address(), "--json");
            held.awaitRequest();
            store.uninstall("orchard");
            held.release();
            assertThat(new String(slow.getInputStream().readAllBytes(), UTF_8)).contains("install-superseded");
            assertThat(slow.waitFor()).isOne();
            assertThat(store.list().packs()).isEmpty();
        }
    }

    @Test
    void whatACommandThrowsIsAlsoPrintedAsJson() {
        var out = new StringWriter();
        assertThat(Main.run(new PrintWriter(out), new PrintWriter(new StringWriter()), "install", "a\0b", "--json"))
                .isOne();
        assertThat(out.toString()).startsWith("{\"problems\": [").contains("file-unreadable");
    }

    @Test
    void anInstallThatCannotWritePrintsProblems() throws Exception {
        Files.writeString(scratch.resolve("home"), "a file");
        assertThat(run(
                        1,
                        "install",
                        TinyPackFixture.write(scratch, "orchard", "1").toString(),
                        "--json"))
                .startsWith("{\"problems\": [")
                .contains("file-unwritable");
    }

    @Test
    void commandsThatDoNotDownloadLoadNothingOfTheNetwork() throws Exception {
        String pack =
                TinyPackFixture.write(scratch.resolve("packs"), "orchard", "1").toString();
        for (List<String> args : List.of(List.of("install", pack), List.of("list"), List.of("--help"))) {
            Process process = start(List.of("-verbose:class"), args.toArray(String[]::new));
            assertThat(new String(process.getInputStream().readAllBytes(), UTF_8).lines())
                    .anyMatch(line -> line.contains("waggle.tooling.cli.Main"))
                    .noneMatch(line -> line.matches(".* (waggle.tooling.catalog.client|okhttp3|javax.net)\\..*"));
            assertThat(process.waitFor()).isZero();
        }
    }
}
