package waggle.game.view;

import waggle.game.play.Flyer;

/** A see-through bee that flies another flight beside the player's. */
final class GhostActor extends Actor {
    private static final double OPACITY = 0.42;

    GhostActor(Board board) {
        super(board, PixelBudget.OVERHANG * board.attempt().level().physics().beeRadius(), board.art()::bee);
        picture.setOpacity(OPACITY);
    }

    @Override
    public void onUpdate(double seconds) {
        Flyer ghost = board.attempt().ghost();
        picture.setVisible(ghost != null);
        if (ghost != null) {
            show(BeeActor.stateOf(ghost.flight()), ghost.x(), ghost.y(), ghost.heading());
        }
    }
}
