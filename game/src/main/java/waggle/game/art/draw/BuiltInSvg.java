package waggle.game.art.draw;

import com.github.weisj.jsvg.SVGDocument;
import com.github.weisj.jsvg.parser.DomElement;
import com.github.weisj.jsvg.parser.LoaderContext;
import com.github.weisj.jsvg.parser.SVGLoader;
import com.github.weisj.jsvg.view.ViewBox;
import java.awt.Component;
import java.awt.Graphics2D;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import waggle.levels.model.FieldDescriptor;
import waggle.levels.model.Theme;

/**
 * Some layers of one of the game's SVG files. A layer is a top-level group, named by its id.
 *
 * @param layers ids with spaces between them; they are drawn in the file's order
 * @param color the file's {@code currentColor}, as 0xrrggbb
 * @param theme chooses variants. A layer or a used shape {@code x} is replaced by its variant, such as {@code x-frost},
 *     if the file has one. An attribute such as {@code data-autumn} lists, in CSS syntax, the attributes that its
 *     element takes in that theme
 */
public record BuiltInSvg(String file, String layers, int color, Theme theme) {
    /** In the files, an object's hit circle has this radius. */
    public static final double RADIUS = 50;

    private static final LruCache<BuiltInSvg, SVGDocument> DOCUMENTS = new LruCache<>(160, document -> 1);

    public BuiltInSvg(String file, String layers) {
        this(file, layers, 0);
    }

    public BuiltInSvg(String file, String layers, int color) {
        this(file, layers, color, Theme.MEADOW);
    }

    public BuiltInSvg(String file, String layers, Theme theme) {
        this(file, layers, 0, theme);
    }

    /**
     * The layers, scaled for a hit circle of this radius in device pixels and clipped to {@code margin} times the
     * radius.
     */
    public Figure disc(double radius, double margin) {
        return new SvgFigure(this, radius / RADIUS, radius * margin, radius * margin);
    }

    /** The layers, drawn at {@code unit} device pixels per unit of the file. */
    public record SvgFigure(BuiltInSvg svg, double unit, double halfWidth, double halfHeight) implements Figure {
        @Override
        public double detailWork() {
            // A whirlwind is slow to draw, because it has many wide, translucent strokes.
            return (svg.file.equals("whirlwind") ? 0.8 : 0.15) * Figures.pixelsAtOnce(this);
        }

        @Override
        public void draw(Graphics2D g) {
            SVGDocument document = DOCUMENTS.get(svg, BuiltInSvg::load);
            ViewBox box = document.viewBox();
            g.scale(unit, unit);
            g.translate(-box.width / 2, -box.height / 2);
            // JSVG keeps working state in the document, so only one thread may render it at a time.
            synchronized (document) {
                document.render((Component) null, g, new ViewBox(box.width, box.height));
            }
        }
    }

    private SVGDocument load() {
        LoaderContext context =
                LoaderContext.builder().preProcessor(this::selectLayers).build();
        return Objects.requireNonNull(
                new SVGLoader()
                        .load(
                                Objects.requireNonNull(
                                        BuiltInSvg.class.getResource("/waggle/game/art/" + file + ".svg"), file),
                                context),
                file);
    }

    private static Stream<DomElement> withDescendants(DomElement element) {
        return Stream.concat(Stream.of(element), element.children().stream().flatMap(BuiltInSvg::withDescendants));
    }

    private String themed(String id, Set<String> ids) {
        String own = id + "-" + FieldDescriptor.jsonName(theme);
        return ids.contains(own) ? own : id;
    }

    private void applyTheme(DomElement element, Set<String> ids) {
        String used = element.attribute("href");
        if (used != null) {
            element.setAttribute("href", "#" + themed(used.substring(1), ids));
        }
        String overrides = element.attribute("data-" + FieldDescriptor.jsonName(theme));
        if (overrides != null) {
            for (String override : overrides.split(";", -1)) {
                String[] nameAndValue = override.split(":", 2);
                element.setAttribute(nameAndValue[0], nameAndValue[1]);
            }
        }
    }

    private void selectLayers(DomElement root) {
        Set<String> ids = withDescendants(root)
                .map(DomElement::id)
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
        withDescendants(root).forEach(element -> applyTheme(element, ids));
        var missing = new ArrayList<>(
                Stream.of(layers.split(" ")).map(id -> themed(id, ids)).toList());
        for (DomElement child : root.children()) {
            if (missing.remove(child.id())) {
                child.setAttribute(
                        "color", "#" + HexFormat.of().toHexDigits(color).substring(2));
            } else if (child.tagName().equals("g")) {
                child.setAttribute("display", "none");
            }
        }
        if (!missing.isEmpty()) {
            throw new IllegalArgumentException(file + " has no layer " + missing);
        }
    }
}
