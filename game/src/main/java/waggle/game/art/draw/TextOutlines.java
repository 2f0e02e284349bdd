package waggle.game.art.draw;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.LineBreakMeasurer;
import java.awt.font.TextAttribute;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.InputStream;
import java.text.AttributedString;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import waggle.levels.model.SignLayout;
import waggle.levels.model.Text;

/** Lays out the words of a text or a sign: wrapped, centred, and made smaller if they would not fit. */
public final class TextOutlines {

    private static final FontRenderContext CONTEXT = new FontRenderContext(null, true, true);
    private static final Font FONT = loadFont();
    private static final double LINE_SPACING = SignLayout.LINE_HEIGHT;
    private static final float SIGN_LAYOUT_SIZE = 64;
    private static final double SHRINK = 0.9;
    private static final int MOST_CHARACTERS = 4_000;

    private TextOutlines() {}

    private static Font loadFont() {
        try (InputStream in = GameFont.open()) {
            return Font.createFont(Font.TRUETYPE_FONT, in);
        } catch (IOException | FontFormatException e) {
            // Java unpacks a font into the temporary folder, which may be full or read-only.
            return new Font(Font.SANS_SERIF, Font.PLAIN, 1);
        }
    }

    /** The work of laying out and drawing this many characters, in the units of {@link PaintRecording}. */
    public static double work(int characters) {
        return 70.0 * Math.min(characters, MOST_CHARACTERS);
    }

    /** The outlines of the letters, centred on the origin. */
    public static Shape of(Text text) {
        String string = text.text().substring(0, Math.min(text.text().length(), MOST_CHARACTERS));
        Font face = faceFor(string);
        double size = text.size();
        List<TextLayout> lines = wrap(string, face.deriveFont((float) size), text.width());
        while (size > 1 && lines.size() > 1 && lines.size() * size * LINE_SPACING > text.height()) {
            size *= SHRINK;
            lines = wrap(string, face.deriveFont((float) size), text.width());
        }
        return centred(lines, size);
    }

    /**
     * The outlines of a sign's words, centred on the origin. The letters are one unit high, or smaller if the layout
     * underestimated their width.
     */
    public static Shape of(SignLayout layout) {
        Font font = faceFor(String.join("", layout.lines())).deriveFont(SIGN_LAYOUT_SIZE);
        List<TextLayout> lines = layout.lines().stream()
                .map(line -> new TextLayout(line.isEmpty() ? " " : line, font, CONTEXT))
                .toList();
        Shape letters = centred(lines, SIGN_LAYOUT_SIZE);
        double room = layout.width() - 1.5 * SignLayout.SIDE_MARGIN;
        double fit = Math.min(1 / SIGN_LAYOUT_SIZE, room / letters.getBounds2D().getWidth());
        return AffineTransform.getScaleInstance(fit, fit).createTransformedShape(letters);
    }

    private static Font faceFor(String string) {
        return FONT.canDisplayUpTo(string.replaceAll("\\s", "")) < 0 ? FONT : new Font(Font.SANS_SERIF, Font.PLAIN, 1);
    }

    private static Shape centred(List<TextLayout> lines, double size) {
        var letters = new Path2D.Double();
        // A baseline one third of the font size below a line's middle roughly centres both lower case and capitals.
        double baseline = size / 3 - (lines.size() - 1) * size * LINE_SPACING / 2;
        for (TextLayout line : lines) {
            letters.append(
                    line.getOutline(AffineTransform.getTranslateInstance(-line.getVisibleAdvance() / 2, baseline)),
                    false);
            baseline += size * LINE_SPACING;
        }
        return letters;
    }

    private static List<TextLayout> wrap(String string, Font font, double width) {
        List<TextLayout> lines = new ArrayList<>();
        string.lines().forEach(paragraph -> {
            var styled = new AttributedString(paragraph.isEmpty() ? " " : paragraph, Map.of(TextAttribute.FONT, font));
            var measurer = new LineBreakMeasurer(styled.getIterator(), CONTEXT);
            for (TextLayout line = measurer.nextLayout((float) width);
                    line != null;
                    line = measurer.nextLayout((float) width)) {
                lines.add(line);
            }
        });
        return lines;
    }

    /** The outlines of one short line, centred on the origin. */
    public static Shape of(String line, double size) {
        return centred(List.of(new TextLayout(line, faceFor(line).deriveFont((float) size), CONTEXT)), size);
    }
}
