package waggle.tooling.media.image;

import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import waggle.levels.format.ProblemCode;
import waggle.levels.model.Sprite;
import waggle.tooling.media.AssetWarning;

/** How an image is cut into frames, in its own pixels. */
public record SheetGrid(int columns, int rows, int margin, int spacing) {
    /** One frame, which is the whole image. */
    public static final SheetGrid WHOLE = new SheetGrid(1, 1, 0, 0);

    public static SheetGrid of(@Nullable Sprite sprite) {
        return sprite instanceof Sprite.SpriteSheet sheet
                ? new SheetGrid(sheet.columns(), sheet.rows(), sheet.margin(), sheet.spacing())
                : WHOLE;
    }

    // This is written by hand, because linking a record's generated methods adds tens of milliseconds to every check.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SheetGrid grid
                && columns == grid.columns
                && rows == grid.rows
                && margin == grid.margin
                && spacing == grid.spacing;
    }

    @Override
    public int hashCode() {
        return ((columns * 31 + rows) * 31 + margin) * 31 + spacing;
    }

    public double frameWidth(double imageWidth) {
        return (imageWidth - 2 * margin + spacing) / columns - spacing;
    }

    public double frameHeight(double imageHeight) {
        return (imageHeight - 2 * margin + spacing) / rows - spacing;
    }

    /** The grid of the same frames once the gaps are cut out. */
    public SheetGrid withoutGaps() {
        return new SheetGrid(columns, rows, 0, 0);
    }

    /** The grid of the same image drawn larger or smaller. */
    public SheetGrid scaled(double factor) {
        return new SheetGrid(columns, rows, (int) Math.round(margin * factor), (int) Math.round(spacing * factor));
    }

    /** Returns a warning unless the frames fill an image of this size with a whole number of pixels each. */
    public Optional<AssetWarning> mismatch(int width, int height) {
        double across = frameWidth(width);
        double down = frameHeight(height);
        boolean room = across >= 1 && down >= 1;
        if (room && across % 1 == 0 && down % 1 == 0) {
            return Optional.empty();
        }
        String frames =
                room ? String.format(Locale.ROOT, "frames of %.2f x %.2f px", across, down) : "no room for frames";
        return Optional.of(new AssetWarning(
                ProblemCode.SHEET_GRID_MISMATCH,
                "is " + width + " x " + height + " px, which leaves " + frames + " in a grid of " + columns + " x "
                        + rows + "; set \"columns\", \"rows\", \"margin\" and \"spacing\" to match the image"));
    }
}
