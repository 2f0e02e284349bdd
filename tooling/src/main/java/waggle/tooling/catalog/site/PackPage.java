package waggle.tooling.catalog.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import waggle.tooling.catalog.index.ByteSize;
import waggle.tooling.catalog.index.CatalogEntry;
import waggle.tooling.web.HtmlText;
import waggle.tooling.web.LinkPreview;
import waggle.tooling.web.MarkedPage;

/** Writes one pack's page in a catalog's site, which needs no script and nothing from another host. */
final class PackPage {
    private static final String PAGE = """
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>%1$s</title>
            %2$s<style>
            %3$s\
            main { max-width: 720px; padding-top: clamp(14px, 4vw, 40px); }
            ul { display: block; }
            li > h1 { padding: 0 8px; }
            li .about { max-height: none; }
            nav { margin-top: 22px; text-align: center; }
            nav a, nav a:hover { border: 0; background: none; box-shadow: none; text-decoration: underline; }
            </style>
            </head>
            <body>
            <main>
            <ul>
            <li>
            %4$s
            <h1 dir="auto">%1$s</h1>
            %5$s%6$s<a href="../%7$s" download>Install <small>%8$s</small></a>
            <p class="how">Install downloads the pack for the desktop game. Drop the file on Waggle’s window.</p>
            </li>
            </ul>
            <nav><a href="../index.html">All packs</a></nav>
            </main>
            </body>
            """;

    private PackPage() {}

    /** The page lies in a folder of the site. {@code site} is the site's address, or an empty string. */
    static byte[] bytes(CatalogEntry pack, PackLinks links, String site) throws IOException {
        String html = PAGE.formatted(
                HtmlText.escape(pack.name()),
                new LinkPreview(pack.name(), pack.description(), site, links.page(), pack.preview()).tags(),
                GalleryPage.styleSheet(),
                GalleryPage.picture(pack, "../"),
                GalleryPage.details(pack),
                links.player().isEmpty() ? "" : "<a href=\"../" + links.player() + "\">Play</a>\n",
                HtmlText.escape(pack.url()),
                ByteSize.text(pack.size()));
        var bytes = new ByteArrayOutputStream();
        MarkedPage.PACK.write(bytes, out -> out.write(html.getBytes(UTF_8)));
        return bytes.toByteArray();
    }
}
