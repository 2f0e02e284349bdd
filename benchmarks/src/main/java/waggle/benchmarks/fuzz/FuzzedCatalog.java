package waggle.benchmarks.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import waggle.levels.format.Problem;
import waggle.tooling.catalog.index.CatalogEntry;
import waggle.tooling.catalog.index.CatalogException;
import waggle.tooling.catalog.index.CatalogIndex;
import waggle.tooling.catalog.index.CatalogIndexReader;

/** Reads a catalog's index, and checks that no address in it leads out of its site. It makes no network request. */
final class FuzzedCatalog {
    private static final URI WEB = URI.create("https://example.org/site/index.json");
    private static final Path FOLDER = Path.of("site").toAbsolutePath();

    private FuzzedCatalog() {}

    static byte[] seed() {
        var entry = new CatalogEntry(
                "a",
                "A",
                "1.9-b",
                "B",
                "C",
                "D",
                2,
                900,
                "0".repeat(64),
                "packs/../p/a b%20.beepack",
                "https://example.org:443/a.jpg?x#y");
        return new CatalogIndex("N", "D", List.of(entry, entry.withAddresses("file:///a", "//b/c"), entry))
                .text()
                .getBytes(UTF_8);
    }

    static void read(byte[] input) {
        for (URI index : List.of(WEB, FOLDER.resolve(CatalogIndex.FILE_NAME).toUri())) {
            try {
                CatalogIndexReader.read(input, index).index().packs().stream()
                        .flatMap(entry -> Stream.of(entry.url(), entry.preview()))
                        .filter(address -> !address.isEmpty())
                        .forEach(address -> FuzzedReader.require(
                                index.equals(WEB)
                                        ? address.startsWith("https://example.org/")
                                        : Path.of(URI.create(address))
                                                .normalize()
                                                .startsWith(FOLDER),
                                address + " leaves the site"));
            } catch (CatalogException error) {
                FuzzedReader.require(Problem.anyError(error.problems()), "refused without a cause");
            }
        }
    }
}
