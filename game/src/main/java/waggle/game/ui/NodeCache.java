package waggle.game.ui;

import javafx.geometry.Rectangle2D;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.SnapshotParameters;

/** Nodes that are drawn once and then copied, which is far quicker than drawing curves and letters in every frame. */
public final class NodeCache {
    private NodeCache() {}

    public static <T extends Node> T cached(T node) {
        node.setCache(true);
        return node;
    }

    /**
     * Frees the bitmaps under a node that has left the scene for good. JavaFX keeps them until memory runs short unless
     * it draws the node once more with the cache off, so this draws one pixel of it.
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
