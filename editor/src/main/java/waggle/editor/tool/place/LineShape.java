package waggle.editor.tool.place;

import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignD;
import org.kordamp.ikonli.materialdesign2.MaterialDesignE;
import org.kordamp.ikonli.materialdesign2.MaterialDesignR;
import waggle.editor.tool.ToolOption;

/** The shape that a drag draws with the {@link PolylineTool}. */
enum LineShape implements ToolOption.LabelledChoice {
    FREE("Points, or freehand"),
    CIRCLE("Circle, from its centre"),
    ELLIPSE("Ellipse, from corner to corner"),
    RECTANGLE("Rectangle");

    private final String label;

    LineShape(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }

    @Override
    public Ikon icon() {
        return switch (this) {
            case FREE -> MaterialDesignD.DRAW;
            case CIRCLE -> MaterialDesignR.RADIUS_OUTLINE;
            case ELLIPSE -> MaterialDesignE.ELLIPSE_OUTLINE;
            case RECTANGLE -> MaterialDesignR.RECTANGLE_OUTLINE;
        };
    }
}
