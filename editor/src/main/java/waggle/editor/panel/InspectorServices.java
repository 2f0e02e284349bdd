package waggle.editor.panel;

import java.util.function.Consumer;
import waggle.editor.file.AssetImport;

/**
 * What the inspector's controls need from the rest of the editor.
 *
 * @param eyedropper lets the user pick a colour on the board, and calls back with it
 */
public record InspectorServices(AssetImport assets, Thumbnails thumbnails, Consumer<Consumer<String>> eyedropper) {}
