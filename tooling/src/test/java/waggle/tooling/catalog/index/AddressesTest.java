package waggle.tooling.catalog.index;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.URI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import waggle.levels.format.ProblemCode;

/** Only reads text: nothing here is contacted. */
class AddressesTest {
    @ParameterizedTest
    @CsvSource({
        "example.org,https://example.org/index.json",
        "Bee_Club.example.org:8443/a,https://bee_club.example.org:8443/a/index.json",
        "https://example.org:/,https://example.org/index.json",
        "HTTPS://Example.org:443/A b/ü 100%/,https://example.org/A%20b/%C3%BC%20100%25/index.json",
        "http://bücher.example/a/../[b]/index.html?k=1#top,http://xn--bcher-kva.example/%5Bb%5D/index.json?k=1",
        "http://[::1]:8000/other.json,http://[::1]:8000/other.json",
        "https://example.org/🐝,https://example.org/%F0%9F%90%9D/index.json",
        "file://localhost/my site,file:/my%20site/index.json"
    })
    void anAddressIsReadAsItIsTyped(String typed, String index) throws CatalogException {
        assertThat(Addresses.indexOf(typed)).hasToString(index);
        assertThat(Addresses.indexOf(index)).hasToString(index);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "no such folder",
                "ftp://example.org/a",
                "https://",
                "https:a",
                "http://a b/",
                "https://me:secret@example.org",
                "https://me:secret@a_b.example.org",
                "http://a_b.example.org:99999",
                "http://example.org:99999",
                "file:a"
            })
    void aBadAddressIsRefused(String typed) {
        assertThatThrownBy(() -> Addresses.indexOf(typed)).isInstanceOfSatisfying(CatalogException.class, e -> {
            assertThat(e.code()).isEqualTo(ProblemCode.INVALID_ADDRESS);
            assertThat(e.problems().toString()).doesNotContain("secret");
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"../a", "%2e%2e/a", "packs/..%2f..%2fa", "/a", "//host/a", "file:/site/a"})
    void anIndexOnTheDiskCannotLeaveItsFolder(String url) {
        assertThatThrownBy(() -> Addresses.entry(URI.create("file:/site/index.json"), url))
                .isInstanceOf(CatalogException.class);
    }

    @Test
    void aRedirectToAQueryKeepsTheFile() throws CatalogException {
        assertThat(Addresses.redirect(URI.create("https://example.org/a/b.json"), "?k=1"))
                .hasToString("https://example.org/a/b.json?k=1");
    }
}
