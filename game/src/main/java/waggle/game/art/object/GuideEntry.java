package waggle.game.art.object;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import waggle.game.art.draw.CachedBitmap;
import waggle.game.art.draw.Figure;
import waggle.levels.model.Kind;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Theme;

/**
 * One entry of the field guide.
 *
 * @param picture makes a square figure from half of the square's side, in device pixels
 */
public record GuideEntry(String title, String text, DoubleFunction<Figure> picture) {
    static GuideEntry of(String title, String text, LevelObject sample) {
        return new GuideEntry(title, text, halfSide -> new ObjectIcon(sample, Theme.MEADOW, halfSide));
    }

    /** The whole guide: the kinds, and then the mechanics that they take part in. */
    public static List<GuideEntry> all() {
        List<GuideEntry> entries = new ArrayList<>();
        List<ObjectView<?>> views =
                Stream.of(Kind.values()).<ObjectView<?>>map(ObjectViews::of).toList();
        for (ObjectView<?> view : views) {
            view.fieldGuide()
                    .ifPresent(line -> entries.add(of(view.object.kind().label(), line, view.iconSample())));
        }
        views.forEach(view -> entries.addAll(view.mechanicsGuide()));
        return entries;
    }

    /** {@code size} is in device pixels. */
    public CachedBitmap image(int size) {
        return CachedBitmap.of(picture.apply(size / 2.0));
    }
}
