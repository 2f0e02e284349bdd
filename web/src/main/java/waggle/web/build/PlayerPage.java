package waggle.web.build;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import waggle.levels.io.SafeFiles;
import waggle.tooling.web.HtmlText;
import waggle.tooling.web.LinkPreview;
import waggle.tooling.web.MarkedPage;
import waggle.web.data.SiteFiles;
import waggle.web.data.WebPack;
import waggle.web.data.WebSite;

/** Fills in the player's HTML template, either with links to the site's files or with the files themselves. */
final class PlayerPage {
    private static final String RESOURCES = "/waggle/web/player/";
    private static final Pattern MARK = Pattern.compile("\\{\\{(title|head|scripts)}}");

    private final AssembledSite site;
    private final String address;
    private final SiteFile script;
    private final SiteFile style;

    /** {@code address} is as in {@link WebRequest}. */
    PlayerPage(AssembledSite site, String address) throws IOException {
        this.site = site;
        this.address = address;
        script = SiteFile.of("player", "js", resource("player.js").getBytes(UTF_8));
        style = SiteFile.of("player", "css", resource("player.css").getBytes(UTF_8));
    }

    /** All that must lie beside {@link #writeLinked}'s page. */
    List<SiteFile> linkedFiles() {
        return Stream.concat(Stream.of(script, style), site.files().values().stream())
                .toList();
    }

    void writeLinked(OutputStream out) throws IOException {
        write(
                out,
                preview(site.index().packs().get(0).cover()) + icon(iconName()) + "<link rel=\"stylesheet\" href=\""
                        + style.name() + "\">",
                page -> print(page, "<script src=\"" + script.name() + "\"></script>\n"));
    }

    void writeWhole(OutputStream out) throws IOException {
        var icon = new ByteArrayOutputStream();
        writeDataUrl(icon, Objects.requireNonNull(site.files().get(iconName())));
        write(
                out,
                preview("") + icon(icon.toString(US_ASCII)) + "<style>\n" + new String(style.bytes(), UTF_8)
                        + "</style>",
                page -> {
                    for (SiteFile file : site.files().values()) {
                        print(page, fileElement(file.name()));
                        if (DataScripts.isData(file)) {
                            print(page, DataScripts.textOf(file));
                        } else {
                            writeDataUrl(page, file);
                        }
                        print(page, "</script>\n");
                    }
                    // These two sequences would end or confuse the element, even inside a string of the script.
                    String inline = new String(script.bytes(), UTF_8).replaceAll("(?i)<(?=/script|!--)", "\\\\x3c");
                    print(page, "<script>" + inline + "</script>\n");
                });
    }

    private void write(OutputStream out, String head, SafeFiles.ContentWriter scripts) throws IOException {
        // The mark supplies the doctype and the end tag.
        String template = resource("index.html").replaceAll("(?i)<!DOCTYPE html>\\s*|</html>\\s*", "");
        MarkedPage.PLAYER.write(out, page -> {
            Matcher mark = MARK.matcher(template);
            int end = 0;
            for (; mark.find(); end = mark.end()) {
                print(page, template.substring(end, mark.start()));
                switch (mark.group(1)) {
                    case "title" -> print(page, HtmlText.escape(site.index().title()));
                    case "head" -> print(page, head);
                    default -> {
                        print(page, fileElement(SiteFiles.SITE) + site.index().toText() + "</script>\n");
                        scripts.writeTo(page);
                        print(page, "<script>main()</script>");
                    }
                }
            }
            print(page, template.substring(end));
        });
    }

    private String preview(String image) {
        List<WebPack> packs = site.index().packs();
        return new LinkPreview(
                        site.index().title(),
                        packs.size() == 1 ? packs.get(0).description() : "",
                        image.isEmpty() ? "" : address,
                        "",
                        image)
                .tags();
    }

    private String iconName() {
        return Objects.requireNonNull(site.index().files().get(WebSite.ICON));
    }

    private static String icon(String url) {
        return "<link rel=\"icon\" href=\"" + url + "\">\n";
    }

    private static String fileElement(String name) {
        return "<script type=\"text/plain\" id=\"" + SiteFiles.elementId(name) + "\">";
    }

    private static void writeDataUrl(OutputStream out, SiteFile file) throws IOException {
        print(out, "data:" + file.mediaType() + ";base64,");
        // The encoder writes its last characters only when it is closed, and the page must stay open.
        var unclosable = new BufferedOutputStream(out) {
            @Override
            public void close() throws IOException {
                flush();
            }
        };
        try (OutputStream encoder = Base64.getEncoder().wrap(unclosable)) {
            file.content().writeTo(encoder);
        }
    }

    private static void print(OutputStream out, String text) throws IOException {
        out.write(text.getBytes(UTF_8));
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = PlayerPage.class.getResourceAsStream(RESOURCES + name)) {
            if (in == null) {
                throw new IOException("this build of Waggle lacks the web player's " + name);
            }
            return new String(in.readAllBytes(), UTF_8).replace("\r", "");
        }
    }
}
