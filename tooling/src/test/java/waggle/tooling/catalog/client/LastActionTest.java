package waggle.tooling.catalog.client;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import waggle.levels.format.Problem;
import waggle.levels.format.ProblemCode;
import waggle.tooling.catalog.index.Addresses;
import waggle.tooling.catalog.index.CatalogException;
import waggle.tooling.catalog.index.TinyPackFixture;
import waggle.tooling.pack.store.PackOrigin;

/** Version 1.9 is installed and 1.10 is published. The user does something else while an answer is held back. */
class LastActionTest extends DownloadTestBase {
    @BeforeEach
    void publishUpdate() throws Exception {
        install("orchard", site.address());
        site.publish("orchard", "1.10");
    }

    /** Returns the codes of the slow action's problems. */
    private List<ProblemCode> overtake(String heldPath, Callable<?> slow, Callable<?> later) throws Exception {
        LoopbackSiteFixture.HeldAnswer held = site.hold(heldPath);
        var task = new FutureTask<List<Problem>>(() -> {
            try {
                return slow.call() instanceof PackUpdater.UpdateResult result ? result.problems() : List.of();
            } catch (CatalogException e) {
                return e.problems();
            }
        });
        new Thread(task).start();
        held.awaitRequest();
        later.call();
        held.release();
        return task.get(1, TimeUnit.MINUTES).stream().map(Problem::code).toList();
    }

    @Test
    void anUninstallWinsOverEveryKindOfDownload() throws Exception {
        String address = listedAddress("orchard");
        assertThat(overtake(".beepack", this::update, () -> store.uninstall("orchard")))
                .isEmpty();
        assertThat(installed()).isEmpty();
        for (Callable<?> slow :
                List.<Callable<?>>of(() -> install("orchard", site.address()), () -> installAddress(address))) {
            assertThat(overtake(".beepack", slow, () -> store.uninstall("ORCHARD")))
                    .containsExactly(ProblemCode.INSTALL_SUPERSEDED);
            assertThat(installed()).isEmpty();
        }
        assertThat(home.resolve("origins")).isEmptyDirectory();
        install("orchard", site.address());
        assertThat(installed()).containsExactly("orchard-1.10");
    }

    @Test
    void anUninstallWinsOverAnUpdateThatIsStillReadingTheIndex() throws Exception {
        overtake("index.json", this::update, () -> store.uninstall("orchard"));
        assertThat(installed()).isEmpty();
    }

    @Test
    void aLaterInstallWinsEvenOverOneThatMayReplaceIt() throws Exception {
        Path older = TinyPackFixture.write(scratch, "orchard", "1");
        CatalogListing listing = fetch(site.address());
        assertThat(overtake(
                        ".beepack",
                        () -> new RemoteInstaller(client).install(listing, "orchard", true, new DownloadMonitor()),
                        () -> store.install(older)))
                .containsExactly(ProblemCode.INSTALL_SUPERSEDED);
        assertThat(installed()).containsExactly("orchard-1");
        assertThat(store.originOf("orchard")).isEmpty();
    }

    @Test
    void anEarlierInstallThatEndsFirstAndOtherPacksDoNotStopADownload() throws Exception {
        Instant earlier = Instant.now();
        PackOrigin origin = store.originOf("orchard").orElseThrow();
        assertThat(overtake(".beepack", this::update, () -> {
                    store.install(TinyPackFixture.write(scratch, "orchard", "1"), earlier, origin, () -> true);
                    return store.install(TinyPackFixture.write(scratch, "pears", "1"));
                }))
                .isEmpty();
        assertThat(installed()).containsExactly("orchard-1.10", "pears-1");
    }

    @Test
    void aPackFromElsewhereThatArrivesMeanwhileIsNotReplacedUnasked() throws Exception {
        Instant earlier = Instant.now();
        Path own = TinyPackFixture.write(scratch, "orchard", "1");
        assertThat(overtake(
                        ".beepack",
                        () -> install("orchard", site.address()),
                        () -> store.install(own, earlier, null, () -> true)))
                .containsExactly(ProblemCode.PACK_FROM_ELSEWHERE);
        assertThat(installed()).containsExactly("orchard-1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"99999999999999999 orchard", "damaged\0"})
    void aClockThatWasSetBackOrADamagedRecordBlocksNothing(String changes) throws Exception {
        Files.writeString(home.resolve("pack-changes"), changes);
        assertThat(update().updated()).hasSize(1);
    }

    @Test
    void anOlderReadOfACatalogDoesNotReplaceANewerOne() throws Exception {
        overtake("index.json", () -> fetch(site.address()), () -> {
            site.publish("orchard", "2");
            return fetch(site.address());
        });
        assertThat(client.saved(Addresses.indexOf(site.address()))
                        .orElseThrow()
                        .entry("orchard")
                        .version())
                .isEqualTo("2");
    }

    @Test
    void aRemovedCatalogLeavesNothingAndOneAddedAgainKeepsItsListing() throws Exception {
        site.publish(TinyPackFixture.info("orchard", "2").with("cover", "assets/c.png"));
        CatalogListing listing = fetch(site.address());
        String picture = listing.entry("orchard").preview();
        Instant removed = Instant.now();
        overtake(
                picture.substring(picture.lastIndexOf('/')),
                () -> client.preview(listing, listing.entry("orchard"), monitor),
                () -> {
                    client.forget(listing.address(), removed);
                    return true;
                });
        assertThat(home.resolve("catalogs")).isEmptyDirectory();
        fetch(site.address());
        client.forget(listing.address(), removed);
        assertThat(client.saved(listing.address())).isPresent();
    }
}
