package waggle.game.art.object;

import java.util.ArrayList;
import java.util.List;
import waggle.game.art.asset.ImageFrame;
import waggle.game.art.draw.BuiltInSvg;
import waggle.game.art.draw.Figure;
import waggle.game.art.draw.Figures;
import waggle.game.art.draw.Shadows;
import waggle.game.art.draw.SpriteAnimation;
import waggle.game.art.sprite.SignalStyle;
import waggle.levels.model.Kind;
import waggle.levels.model.Switch;
import waggle.levels.model.SwitchMode;
import waggle.levels.play.object.SpriteState;

/** A switch in its signal's colour: a push button, a slide switch or a stopwatch, by its mode. */
final class SwitchView extends RoundView<Switch> {
    private static final double MARGIN = 1.45;

    private static final java.awt.Color USED_TINT = new java.awt.Color(0x70605850, true);

    SwitchView(Switch source) {
        super(source);
    }

    @Override
    SpriteAnimation builtInSprite(ArtContext art, SpriteState state, double scale) {
        double radius = pixelRadius(scale);
        double unit = radius / BuiltInSvg.RADIUS;
        SignalStyle style = art.signalStyle(object.signal());
        boolean worked = state != SpriteState.NORMAL;
        Figure knob = Figures.stack(radius, part("knob", style, radius), style.symbol(26 * unit));
        List<Figure> parts = new ArrayList<>(List.of(Shadows.shadow(radius, 0.16)));
        parts.addAll(
                switch (object.mode()) {
                    case ONCE ->
                        List.of(
                                part(worked ? "plate pressed done" : "plate raised", style, radius),
                                style.symbol((worked ? 23 : 29) * unit).shifted(0, (worked ? 4 : -9) * unit));
                    case TOGGLE ->
                        List.of(
                                part(worked ? "panel slot-on" : "panel slot-off", style, radius),
                                knob.shifted((worked ? 18 : -18) * unit, 12 * unit));
                    case TIMER -> List.of(part("watch", style, radius), new Figures.Scaled(knob, 0.94));
                });
        return SpriteAnimation.still(scale, new Figures.Stacked(radius * MARGIN, parts));
    }

    private static Figure part(String layers, SignalStyle style, double radius) {
        return new BuiltInSvg("switch", layers, style.rgb()).disc(radius, MARGIN);
    }

    @Override
    Figure customFigure(ImageFrame image, SpriteState state, double scale, double heading) {
        Figure picture = super.customFigure(image, state, scale, heading);
        return state == SpriteState.NORMAL ? picture : new Figures.Tinted(picture, USED_TINT);
    }

    @Override
    public double iconMargin() {
        return 1.45;
    }

    @Override
    List<GuideEntry> mechanicsGuide() {
        return List.of(
                GuideEntry.of("Button", "Works all that has its symbol. A number counts the buttons left.", object),
                GuideEntry.of("Toggle", "Each touch flips it, on or off.", object.with("mode", SwitchMode.TOGGLE)),
                GuideEntry.of("Timer", "On until its ring runs out.", object.with("mode", SwitchMode.TIMER)),
                GuideEntry.of(
                        "Outline",
                        "Not there now. The switch with its symbol brings it.",
                        Kind.MUSHROOM.create("", 0, 0).with("when", object.signal())));
    }
}
