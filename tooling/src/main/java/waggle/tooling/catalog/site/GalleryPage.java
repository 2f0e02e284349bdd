package waggle.tooling.catalog.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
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

    /** The links are styled here, because a site is known as Waggle's by all of the page outside its cards. */
    private static final String CARD = """
            <li id="%s">
            %s
            <h2 dir="auto">%s</h2>
            %s%s<a href="%s" download aria-label="Download %s">Download <small>%s</small></a>
            </li>
            """;

    private static final String TITLE_LINK = "<a href=\"%s\" style=\"padding: 0; border: 0; background: none;"
            + " box-shadow: none; font-size: inherit; text-decoration: underline\">%s</a>";

    private GalleryPage() {}

    /** {@code links} are by the packs' ids. */
    static String html(CatalogIndex index, Map<String, PackLinks> links, boolean withArt) {
        return PAGE.formatted(
                HtmlText.escape(index.name().isBlank() ? "Waggle packs" : index.name()),
                styleSheet(),
                withArt ? " style=\"background-image: url(" + BACKDROP + ")\"" : "",
                withArt ? "<img src=\"" + LOGO + "\" alt=\"Waggle\" width=\"272\" height=\"104\">\n" : "",
                paragraph("about", "", index.description()),
                Plurals.count(index.packs().size(), "pack"),
                index.packs().stream()
                        .map(pack -> card(pack, links.getOrDefault(pack.id(), PackLinks.NONE)))
                        .collect(Collectors.joining()));
    }

    private static String card(CatalogEntry pack, PackLinks links) {
        String name = HtmlText.escape(pack.name());
        return CARD.formatted(
                HtmlText.escape(pack.id()),
                picture(pack, ""),
                links.page().isEmpty() ? name : TITLE_LINK.formatted(links.page(), name),
                details(pack),
                links.player().isEmpty()
                        ? ""
                        : "<a href=\"" + links.player() + "\" aria-label=\"Play " + name + "\">Play</a>\n",
                HtmlText.escape(pack.url()),
                name,
                ByteSize.text(pack.size()));
    }

    /** {@code site} is the path from the page to the site's folder. */
    static String picture(CatalogEntry pack, String site) {
        return pack.preview().isEmpty()
                ? "<div class=\"preview\"></div>"
                : "<img class=\"preview\" src=\"" + site + HtmlText.escape(pack.preview())
                        + "\" alt=\"\" loading=\"lazy\">";
    }

    /** The paragraphs under a pack's name. */
    static String details(CatalogEntry pack) {
        String facts = Stream.of(Plurals.count(pack.levels(), "level"), "Version " + pack.version(), pack.license())
                .filter(fact -> !fact.isBlank())
                .map(fact -> "<bdi>" + HtmlText.escape(fact) + "</bdi>")
                .collect(Collectors.joining(" "));
        return paragraph("author", "by ", pack.author()) + paragraph("about", "", pack.description())
                + "<p class=\"facts\">" + facts + "</p>\n";
    }

    private static String paragraph(String styleClass, String prefix, String text) {
        return text.isBlank()
                ? ""
                : "<p class=\"" + styleClass + "\" dir=\"auto\">" + prefix + HtmlText.escape(text.strip()) + "</p>\n";
    }

    static String styleSheet() {
        try (InputStream in = Objects.requireNonNull(GalleryPage.class.getResourceAsStream("gallery.css"))) {
            return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
