package waggle.tooling.media.svg.css;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One {@code property: value}. */
public record CssDeclaration(String property, String value, boolean important) {
    private static final Pattern IMPORTANT = Pattern.compile("! *+important$", Pattern.CASE_INSENSITIVE);
    private static final Pattern FONT = Pattern.compile(
            "((?:(?:[a-z-]++|[1-9]00) ++){0,4}?)([\\d.]++(?:[a-z]++|%))(?: *+/ *+[^ ]++)?+ ++(.++)",
            Pattern.CASE_INSENSITIVE);

    /** The declarations of a rule or a {@code style} attribute, with shorthands written out. */
    public static List<CssDeclaration> parseAll(String text) {
        List<CssDeclaration> declarations = new ArrayList<>();
        for (String part : CssText.split(CssText.normalised(text), ";")) {
            int colon = part.indexOf(':');
            if (colon > 0) {
                String name = part.substring(0, colon).strip();
                String value = part.substring(colon + 1).strip();
                Matcher mark = IMPORTANT.matcher(value);
                boolean important = mark.find();
                longhands(
                                name.startsWith("--") ? name : name.toLowerCase(Locale.ROOT),
                                important ? value.substring(0, mark.start()).strip() : value)
                        .forEach((property, each) -> declarations.add(new CssDeclaration(property, each, important)));
            }
        }
        return declarations;
    }

    private static Map<String, String> longhands(String name, String value) {
        var longhands = new LinkedHashMap<String, String>();
        Matcher font = FONT.matcher(value);
        if (name.equals("marker")) {
            List.of("marker-start", "marker-mid", "marker-end").forEach(each -> longhands.put(each, value));
        } else if (name.equals("font") && font.matches()) {
            longhands.put("font-style", "normal");
            longhands.put("font-weight", "normal");
            for (String word : CssText.split(font.group(1), " ")) {
                if (word.matches("italic|oblique")) {
                    longhands.put("font-style", word);
                } else if (word.matches("bold|bolder|lighter|\\d+")) {
                    longhands.put("font-weight", word);
                }
            }
            longhands.put("font-size", font.group(2));
            longhands.put("font-family", font.group(3));
        } else {
            longhands.put(name.equals("background") ? "background-color" : name, value);
        }
        return longhands;
    }
}
