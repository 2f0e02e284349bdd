package waggle.tooling.web;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Optional;

/**
 * What a chat program shows for a link to a page.
 *
 * @param site the address that {@code page} and {@code image} are relative to; empty if it is not known
 * @param image a picture of {@link #WIDTH} by {@link #HEIGHT} pixels; empty if there is none
 */
public record LinkPreview(String title, String description, String site, String page, String image) {
    public static final int WIDTH = 640;
    public static final int HEIGHT = 360;

    /** Says what {@link #siteAddress} takes. */
    public static final String ADDRESS_RULE = "it must be a plain address such as https://example.org/bees/";

    /** Returns a site's address with a slash at its end, or nothing if it is not a plain http or https address. */
    public static Optional<String> siteAddress(String text) {
        try {
            URI address = new URI(text.replaceFirst("/index\\.html$", "/"));
            boolean plain = String.valueOf(address.getScheme()).matches("(?i)https?")
                    && address.getRawAuthority() != null
                    && !address.getRawAuthority().contains("@")
                    && address.getRawQuery() == null
                    && address.getRawFragment() == null;
            return plain ? Optional.of(address.toASCIIString().replaceFirst("/?$", "/")) : Optional.empty();
        } catch (URISyntaxException e) {
            return Optional.empty();
        }
    }

    /** The Open Graph tags. They take only absolute addresses, so without the site's address there is no picture. */
    public String tags() {
        var tags = new StringBuilder(tag("og:type", "website") + tag("og:title", title));
        tags.append(tag(
                "og:description",
                description.isBlank() ? "Play it in Waggle, a game about a bee." : description.strip()));
        if (!site.isEmpty()) {
            tags.append(tag("og:url", site + page));
        }
        if (!site.isEmpty() && !image.isEmpty()) {
            tags.append(tag("og:image", site + image));
            tags.append(tag("og:image:width", "" + WIDTH)).append(tag("og:image:height", "" + HEIGHT));
            tags.append("<meta name=\"twitter:card\" content=\"summary_large_image\">\n");
        }
        return tags.toString();
    }

    private static String tag(String property, String content) {
        return "<meta property=\"" + property + "\" content=\"" + HtmlText.escape(content) + "\">\n";
    }
}
