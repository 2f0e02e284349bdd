package waggle.game.world.entity;

import waggle.game.art.board.BoardArt;
import waggle.levels.play.Attempt;
import waggle.levels.play.Camera;
import waggle.levels.play.board.DisplayList;

/**
 * What the entities of one board share. FXGL's world is measured in device pixels, so that pictures align with them.
 */
public final class RenderContext {
    private final Attempt attempt;
    private final Camera camera;
    private final BoardArt art;
    private final PixelBudget budget = new PixelBudget();
    private DisplayList frame;

    public RenderContext(Attempt attempt, Camera camera, BoardArt art, DisplayList firstFrame) {
        this.attempt = attempt;
        this.camera = camera;
        this.art = art;
        frame = firstFrame;
    }

    public Attempt attempt() {
        return attempt;
    }

    public Camera camera() {
        return camera;
    }

    public BoardArt art() {
        return art;
    }

    PixelBudget budget() {
        return budget;
    }

    /** Device pixels per board pixel. */
    public double scale() {
        return camera.pixelsPerUnit();
    }

    /** The display list that the entities draw in this frame. */
    public DisplayList frame() {
        return frame;
    }

    public void setFrame(DisplayList next) {
        frame = next;
    }
}
