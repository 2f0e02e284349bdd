package waggle.editor.tool.repeat;

import waggle.editor.tool.ToolOption;

/** The shape in which the Repeat tool arranges its copies. */
enum RepeatShape implements ToolOption.LabelledChoice {
    LINE("Line"),
    ARC("Arc"),
    RING("Ring"),
    GRID("Grid"),
    PATH("Path");

    private final String label;

    RepeatShape(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
