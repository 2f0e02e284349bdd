package waggle.game.ui;

import javafx.geometry.Rectangle2D;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.SnapshotParameters;

/** Caches nodes as bitmaps, which is far quicker than drawing curves and letters in every frame. */
public final class NodeCache {
    private NodeCache() {}

    public static <T extends Node> T cached(T node) {
        node.setCache(true);
        return node;
    }

    /**
     * Frees the cached bitmaps of a node that has left the scene permanently. JavaFX keeps them until memory runs
     * short, unless the node is drawn once more with the cache off. So this method draws one pixel of the node.
     */
    public static void free(Node removed) {
        uncache(removed);
        var onePixel = new SnapshotParameters();
        onePixel.setViewport(new Rectangle2D(0, 0, 1, 1));
        // The last frame may still be drawing from the bitmaps. An empty snapshot waits for it before they are freed.
        new Group().snapshot(onePixel, null);
        removed.snapshot(onePixel, null);
    }

    private static void uncache(Node node) {
        node.setCache(false);
        node.setVisible(true);
        if (node instanceof Parent parent) {
            parent.getChildrenUnmodifiable().forEach(NodeCache::uncache);
        }
    }
}
