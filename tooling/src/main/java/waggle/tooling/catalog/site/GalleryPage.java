package waggle.tooling.catalog.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import waggle.levels.format.Plurals;
import waggle.tooling.catalog.index.ByteSize;
import waggle.tooling.catalog.index.CatalogEntry;
import waggle.tooling.catalog.index.CatalogIndex;
import waggle.tooling.web.HtmlText;

/** Writes a catalog's index.html, which needs no script and nothing from another host. */
final class GalleryPage {
    static final String FILE_NAME = "index.html";
    static final String LOGO = "art/logo.png";
    static final String BACKDROP = "art/backdrop.jpg";

    private static final String PAGE = """
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>%1$s</title>
            <style>
            %2$s</style>
            </head>
            <body>
            <header%3$s>
            %4$s<div class="intro">
            <h1 dir="auto">%1$s</h1>
            %5$s<p class="how">In Waggle, open <b>Packs</b>, then <b>Catalogs</b>, and paste this page’s address. Or download a pack, and drop it on the game.</p>
            </div>
            </header>
            <main>
            <p class="count">%6$s</p>
            <ul>
            %7$s</ul>
            </main>
            </body>
            </html>
            """;

    private static final String CARD = """
            <li id="%s">
            %s
            <h2 dir="auto">%s</h2>
            %s%s<p class="facts">%s</p>
            <a href="%s" download aria-label="Download %3$s">Download <small>%s</small></a>
            </li>
            """;

    private GalleryPage() {}

    static String html(CatalogIndex index, boolean withArt) {
        return PAGE.formatted(
                HtmlText.escape(index.name().isBlank() ? "Waggle packs" : index.name()),
                styleSheet(),
                withArt ? " style=\"background-image: url(" + BACKDROP + ")\"" : "",
                withArt ? "<img src=\"" + LOGO + "\" alt=\"Waggle\" width=\"272\" height=\"104\">\n" : "",
                paragraph("about", "", index.description()),
                Plurals.count(index.packs().size(), "pack"),
                index.packs().stream().map(GalleryPage::card).collect(Collectors.joining()));
    }

    private static String card(CatalogEntry pack) {
        String facts = Stream.of(Plurals.count(pack.levels(), "level"), "Version " + pack.version(), pack.license())
                .filter(fact -> !fact.isBlank())
                .map(fact -> "<bdi>" + HtmlText.escape(fact) + "</bdi>")
                .collect(Collectors.joining(" "));
        String picture = pack.preview().isEmpty()
                ? "<div class=\"preview\"></div>"
                : "<img class=\"preview\" src=\"" + HtmlText.escape(pack.preview()) + "\" alt=\"\" loading=\"lazy\">";
        return CARD.formatted(
                HtmlText.escape(pack.id()),
                picture,
                HtmlText.escape(pack.name()),
                paragraph("author", "by ", pack.author()),
                paragraph("about", "", pack.description()),
                facts,
                HtmlText.escape(pack.url()),
                ByteSize.text(pack.size()));
    }

    private static String paragraph(String styleClass, String prefix, String text) {
        return text.isBlank()
                ? ""
                : "<p class=\"" + styleClass + "\" dir=\"auto\">" + prefix + HtmlText.escape(text.strip()) + "</p>\n";
    }

    private static String styleSheet() {
        try (InputStream in = Objects.requireNonNull(GalleryPage.class.getResourceAsStream("gallery.css"))) {
            return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
