package waggle.levels.model;

import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.stream.IntStream;

/**
 * A sign's lines of text and the size of its board, in multiples of the font size. The model has no fonts, so the
 * widths are estimates, and the code that draws the text must fit it to the board.
 */
public record SignLayout(List<String> lines, double width, double height) {
    public static final double LINE_HEIGHT = 1.22;
    /** The bare wood to each side of the words. */
    public static final double SIDE_MARGIN = 0.8;

    private static final double TOP_MARGIN = 0.5;
    private static final double NARROWEST_BOARD = 3;
    private static final double WIDEST_LINE = 12;
    private static final int MOST_CHARACTERS = 1_000;

    /** Every use of a sign's bounds needs its size, and laying out its words is slow. */
    private static final Map<String, Point> SIZES = Collections.synchronizedMap(new WeakHashMap<>());

    private static final double[] ASCII_WIDTHS =
            IntStream.range(0, 128).mapToDouble(SignLayout::widthOf).toArray();

    /** The width and height of {@link #of}, as x and y. */
    static Point sizeOf(String text) {
        return SIZES.computeIfAbsent(text, unknown -> {
            SignLayout layout = of(text);
            return new Point(layout.width, layout.height);
        });
    }

    public static SignLayout of(String text) {
        String shown =
                text.substring(0, Math.min(text.length(), MOST_CHARACTERS)).strip();
        List<String> lines = lines(shown).stream()
                .flatMap(paragraph -> balanced(paragraph).stream())
                .toList();
        double widest = lines.stream().mapToDouble(SignLayout::widthOf).max().orElse(0);
        return new SignLayout(
                lines,
                Math.max(NARROWEST_BOARD, widest + 2 * SIDE_MARGIN),
                Math.max(1, lines.size()) * LINE_HEIGHT + 2 * TOP_MARGIN);
    }

    /** Wraps a paragraph into as few lines as possible, of about equal length. */
    private static List<String> balanced(String paragraph) {
        if (paragraph.length() < WIDEST_LINE) {
            // No character is wider than 1.
            return List.of(paragraph.strip());
        }
        List<String> words = words(paragraph);
        double[] widths = words.stream().mapToDouble(SignLayout::widthOf).toArray();
        List<String> widest = wrap(words, widths, WIDEST_LINE);
        int fewest = widest.size();
        for (double limit = widthOf(paragraph.strip()) / fewest; limit < WIDEST_LINE; limit += 0.5) {
            List<String> lines = wrap(words, widths, limit);
            if (lines.size() <= fewest) {
                return lines;
            }
        }
        return widest;
    }

    /**
     * Splits a paragraph into words, each with its trailing space. A word that is wider than a line is split further,
     * which happens in scripts that have no spaces.
     */
    private static List<String> words(String paragraph) {
        List<String> words = new ArrayList<>();
        BreakIterator characters = BreakIterator.getCharacterInstance(Locale.ROOT);
        characters.setText(paragraph);
        int start = 0;
        for (int at = characters.next(); at != BreakIterator.DONE; ) {
            int next = characters.next();
            if (next == BreakIterator.DONE
                    || paragraph.charAt(at - 1) == ' '
                    || (next - start > WIDEST_LINE
                            && widthOf(paragraph.substring(start, next).strip()) > WIDEST_LINE)) {
                words.add(paragraph.substring(start, at));
                start = at;
            }
            at = next;
        }
        return words;
    }

    private static List<String> wrap(List<String> words, double[] widths, double limit) {
        List<String> lines = new ArrayList<>();
        var line = new StringBuilder();
        // This counts the spaces at the ends too, so only a line that seems too wide needs measuring.
        double roughWidth = 0;
        for (int i = 0; i < widths.length; i++) {
            roughWidth += widths[i];
            if (roughWidth > limit - 1e-6) {
                String before = line.toString();
                if (!before.isBlank() && widthOf((before + words.get(i)).strip()) > limit) {
                    lines.add(before.strip());
                    line.setLength(0);
                    roughWidth = widths[i];
                }
            }
            line.append(words.get(i));
        }
        lines.add(line.toString().strip());
        return lines;
    }

    private static double widthOf(String line) {
        var width = new DoubleSummaryStatistics();
        for (int i = 0; i < line.length(); ) {
            int character = line.codePointAt(i);
            width.accept(character < ASCII_WIDTHS.length ? ASCII_WIDTHS[character] : widthOf(character));
            i += Character.charCount(character);
        }
        return width.getSum();
    }

    private static double widthOf(int character) {
        if (" .,:;!'|ijlI".indexOf(character) >= 0) {
            return 0.28;
        } else if ("frt-()".indexOf(character) >= 0) {
            return 0.4;
        } else if ("mwMW".indexOf(character) >= 0) {
            return 0.86;
        } else if (character >= 0x2e80) { // East Asian scripts and emoji are square.
            return 1;
        }
        return Character.isUpperCase(character) ? 0.7 : 0.58;
    }

    /** The same as {@link String#lines}, which the web player's class library lacks. */
    private static List<String> lines(String text) {
        String rest = text.replace("\r\n", "\n").replace('\r', '\n');
        List<String> lines = new ArrayList<>();
        for (int start = 0; start < rest.length(); ) {
            int end = rest.indexOf('\n', start) < 0 ? rest.length() : rest.indexOf('\n', start);
            lines.add(rest.substring(start, end));
            start = end + 1;
        }
        return lines;
    }
}
