package waggle.editor.object;

import waggle.levels.model.FormatLimits;
import waggle.levels.model.Image;
import waggle.levels.model.LevelObject;

/** An image takes its picture's proportions, and a flipped one shows it mirrored. */
final class ImageEditor extends ObjectEditor {
    @Override
    public LevelObject flipFields(LevelObject object, boolean horizontally) {
        Image image = (Image) object;
        return horizontally ? image.with("flipX", !image.flipX()) : image.with("flipY", !image.flipY());
    }

    /** The longer side keeps its length. */
    @Override
    public LevelObject fittedToPicture(LevelObject object, double aspectRatio) {
        Image image = (Image) object;
        double longer = Math.max(image.width(), image.height());
        return image.resized(
                Math.max(FormatLimits.MIN_RADIUS, longer * Math.min(1, aspectRatio)),
                Math.max(FormatLimits.MIN_RADIUS, longer / Math.max(1, aspectRatio)));
    }
}
