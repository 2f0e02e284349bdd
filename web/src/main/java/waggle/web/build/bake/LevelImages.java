package waggle.web.build.bake;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import waggle.game.art.draw.Figure;
import waggle.levels.io.Sha256;
import waggle.tooling.web.SiteFileNames;
import waggle.web.data.Picture;

/** Collects the image files of one level, and paints its planned pictures into them. */
final class LevelImages {
    /** Groups of figures beyond this many share their images, so that a level never needs many requests. */
    private static final int MOST_GROUPS = 60;

    /** Even the tiniest bitmap takes a kilobyte. */
    private static final int FIGURES_AT_ONCE = 4_000;

    private record PagedSlot(int image, AtlasPage.AtlasSlot slot) {}

    private final Map<String, byte[]> files = new LinkedHashMap<>();
    private final List<String> names = new ArrayList<>();
    private final Map<Figure, PagedSlot> slots = new HashMap<>();
    private final Set<Figure> remainder = new LinkedHashSet<>();
    private int groups;

    /** Adds a file, and returns its index. */
    int add(String stem, String extension, byte[] bytes) {
        String name = SiteFileNames.of(stem, Sha256.of(bytes), extension);
        if (files.putIfAbsent(name, bytes) == null) {
            names.add(name);
        }
        return names.indexOf(name);
    }

    /**
     * Paints figures into an image of their own. Another level that has the same group gets the same file.
     *
     * @param custom whether they hold a level's own pictures
     */
    void addGroup(List<Figure> figures, boolean custom) {
        if (slots.keySet().containsAll(figures)) {
            return;
        } else if (++groups > MOST_GROUPS) {
            remainder.addAll(figures);
        } else {
            paint(figures, custom);
        }
    }

    /** Call it after the last group, and before {@link #picture}. */
    void finish() {
        remainder.removeIf(slots::containsKey);
        paint(List.copyOf(remainder), true);
    }

    private void paint(List<Figure> figures, boolean allColors) {
        for (int start = 0; start < figures.size(); start += FIGURES_AT_ONCE) {
            List<Figure> batch = figures.subList(start, Math.min(figures.size(), start + FIGURES_AT_ONCE));
            for (AtlasPage page : AtlasPage.paint(batch, allColors)) {
                int image = add("sprites", "png", page.png());
                page.slots().forEach((figure, slot) -> slots.putIfAbsent(figure, new PagedSlot(image, slot)));
            }
        }
    }

    Picture picture(PlannedPicture planned) {
        PagedSlot paged = Objects.requireNonNull(slots.get(planned.figure()));
        AtlasPage.AtlasSlot slot = paged.slot();
        double scale = planned.scale();
        return new Picture(
                paged.image(),
                slot.x(),
                slot.y(),
                slot.width(),
                slot.height(),
                planned.x() + slot.left() / scale,
                planned.y() + slot.top() / scale,
                slot.width() / scale,
                slot.height() / scale);
    }

    /** By name, in the order of their indexes. */
    Map<String, byte[]> files() {
        return files;
    }
}
