package waggle.editor.object;

import waggle.levels.model.Image;
import waggle.levels.model.LevelObject;

/** A flipped image shows its picture mirrored. */
final class ImageEditor extends ObjectEditor {
    ImageEditor(PlacementTool tool) {
        super(tool);
    }

    @Override
    public LevelObject flipFields(LevelObject object, boolean horizontally) {
        Image image = (Image) object;
        return horizontally ? image.with("flipX", !image.flipX()) : image.with("flipY", !image.flipY());
    }
}
