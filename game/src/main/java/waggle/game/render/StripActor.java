package waggle.game.render;

import waggle.game.art.SpriteState;

/** A speed strip, lit while it pushes the bee and for a moment after. */
final class StripActor extends StationaryComponent {
    private static final double AFTERGLOW_SECONDS = 0.35;

    StripActor(RenderContext context, int index) {
        super(context, index, 0);
    }

    @Override
    SpriteState state() {
        return context.eventTimes().since(index) < AFTERGLOW_SECONDS ? SpriteState.ACTIVE : SpriteState.CALM;
    }
}
