package waggle.game.object;

import com.almasb.fxgl.entity.component.Component;
import waggle.game.art.InsectSprites;
import waggle.game.entity.MovingComponent;
import waggle.game.entity.ObjectSpawn;
import waggle.game.gameplay.Headings;
import waggle.game.graphics.SpriteAnimation;
import waggle.game.graphics.SpriteState;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Moving;

/** What both kinds of wasp share: they face the bee, with the sting out, while it is near. */
abstract class AbstractWaspView<T extends LevelObject & Moving> extends InsectView<T> {
    private static final InsectSprites.InsectBody BODY = new InsectSprites.InsectBody("wasp", 0.16, -0.18);
    private static final double THREAT_DISTANCE = 150;

    AbstractWaspView(T object) {
        super(object);
    }

    @Override
    SpriteAnimation builtInSprite(ArtContext art, SpriteState state, double scale) {
        String layers = state == SpriteState.ACTIVE ? "alarm sting body angry" : "body calm";
        return InsectSprites.flying(BODY, layers, pixelRadius(scale), scale);
    }

    @Override
    public Component createComponent(ObjectSpawn spawn) {
        return new MovingComponent(spawn) {
            @Override
            protected void update(boolean away, double x, double y, double travelHeading, double seconds) {
                double toBeeX = context.attempt().beeX() - x;
                double toBeeY = context.attempt().beeY() - y;
                if (context.attempt().isFlying() && isPresent() && Math.hypot(toBeeX, toBeeY) < THREAT_DISTANCE) {
                    showTurning(SpriteState.ACTIVE, x, y, Headings.of(toBeeX, toBeeY), seconds);
                } else {
                    showTurning(SpriteState.NORMAL, x, y, travelHeading, seconds);
                }
            }
        };
    }
}
