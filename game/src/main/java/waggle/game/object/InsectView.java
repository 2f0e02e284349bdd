package waggle.game.object;

import java.util.List;
import waggle.game.art.AbsentFigure;
import waggle.game.art.InsectSprites;
import waggle.game.asset.ImageFrame;
import waggle.game.audio.SoundEffect;
import waggle.game.entity.EventEffects;
import waggle.game.entity.PixelBudget;
import waggle.game.graphics.Figure;
import waggle.game.graphics.Figures;
import waggle.game.graphics.SpriteState;
import waggle.game.ui.UiTheme;
import waggle.levels.flight.FlightEvent;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Moving;

/** The base for a flying enemy, whose sprite turns with its heading. */
abstract class InsectView<T extends LevelObject & Moving> extends ObjectView<T> {
    InsectView(T object) {
        super(object);
    }

    final double pixelRadius(double scale) {
        return Figures.pixelRadius(object.radius(), scale);
    }

    @Override
    Figure customFigure(ImageFrame image, SpriteState state, double scale, double heading) {
        double radius = pixelRadius(scale);
        return Figures.stack(radius * Math.sqrt(2), new Figures.Rasterized(image.fitted(radius)).rotated(heading));
    }

    @Override
    public List<SpriteState> states() {
        return List.of(SpriteState.NORMAL, SpriteState.ACTIVE);
    }

    @Override
    public double spriteRadius() {
        return PixelBudget.OVERHANG * object.radius();
    }

    @Override
    double paintOverhang() {
        return object.radius() * (PixelBudget.OVERHANG - 1);
    }

    @Override
    public LayerPlacement placement() {
        return LayerPlacement.MOVING;
    }

    @Override
    public void onEvent(ObjectEvent event, EventEffects effects) {
        if (event.type() == FlightEvent.STING) {
            effects.impact(SoundEffect.STING, event.x(), event.y(), UiTheme.RED, 8);
        }
    }

    @Override
    public double iconMargin() {
        return InsectSprites.MARGIN;
    }

    @Override
    AbsentFigure.Footprint footprint() {
        return AbsentFigure.Footprint.circle(object.radius() * 1.25);
    }
}
