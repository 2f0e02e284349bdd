package waggle.tooling.web;

import java.util.stream.Collectors;
import waggle.levels.format.PlainText;

/** Puts a user's text into a page as plain text. */
public final class HtmlText {
    private HtmlText() {}

    /** Safe in an element and in a quoted attribute. Line breaks stay; other control characters are spelled out. */
    public static String escape(String text) {
        return text.replace('\t', ' ')
                .lines()
                .map(PlainText::of)
                .collect(Collectors.joining("\n"))
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;");
    }
}
