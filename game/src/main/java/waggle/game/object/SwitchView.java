package waggle.game.object;

import com.almasb.fxgl.entity.component.Component;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;
import waggle.game.art.BuiltInSvg;
import waggle.game.art.CountBubble;
import waggle.game.art.Shadows;
import waggle.game.art.SignalBadge;
import waggle.game.art.SignalStyle;
import waggle.game.asset.ImageFrame;
import waggle.game.audio.SoundEffect;
import waggle.game.entity.Badge;
import waggle.game.entity.EventEffects;
import waggle.game.entity.ObjectSpawn;
import waggle.game.entity.StationaryComponent;
import waggle.game.gameplay.BoardState;
import waggle.game.gameplay.SignalStatus;
import waggle.game.graphics.Figure;
import waggle.game.graphics.Figures;
import waggle.game.graphics.SpriteAnimation;
import waggle.game.graphics.SpriteState;
import waggle.levels.model.Kind;
import waggle.levels.model.Point;
import waggle.levels.model.Switch;
import waggle.levels.model.SwitchMode;

/** A switch in its signal's colour: a push button, a slide switch or a stopwatch, by its mode. */
final class SwitchView extends RoundView<Switch> {
    private static final double MARGIN = 1.45;

    /** In board pixels. The dial has a picture for each step, so it stays small on a huge switch. */
    private static final double LARGEST_DIAL = 80;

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
    SpriteState stateOn(BoardState board) {
        if (object.mode() == SwitchMode.ONCE) {
            return board.isUsed(object) ? SpriteState.SPENT : SpriteState.NORMAL;
        }
        return board.signal(object.signal()).on() ? SpriteState.ACTIVE : SpriteState.NORMAL;
    }

    @Override
    public List<SpriteState> states() {
        return List.of(SpriteState.NORMAL, object.mode() == SwitchMode.ONCE ? SpriteState.SPENT : SpriteState.ACTIVE);
    }

    @Override
    public List<Badge> badges(ArtContext art) {
        if (hasCustomSprite(art)) {
            return withSecondBadge(art, signalBadge(object.signal(), BADGE_RADIUS));
        }
        List<Badge> badges = new ArrayList<>();
        badges.add(
                object.mode() == SwitchMode.TIMER
                        ? new Badge(new Point(0, 0), this::dial)
                        : new Badge(new Point(object.radius() * 0.75, object.radius() * 0.75), this::untouchedCount));
        badges.addAll(super.badges(art));
        return badges;
    }

    /** Covers the stopwatch's face while it runs. */
    private @Nullable Figure dial(BoardState board, double scale) {
        SignalStatus signal = board.signal(object.signal());
        double radius = Math.min(object.radius(), LARGEST_DIAL) * 0.9 / SignalBadge.RING_SIZE;
        return signal.isRunningDown() && board.isPresent(object)
                ? SignalBadge.of(signal, Figures.pixelRadius(radius, scale))
                : null;
    }

    private @Nullable Figure untouchedCount(BoardState board, double scale) {
        int untouched = board.signal(object.signal()).untouched();
        return untouched == 0 || board.isUsed(object)
                ? null
                : new CountBubble(untouched, Figures.pixelRadius(BADGE_RADIUS * 0.9, scale));
    }

    @Override
    public Component createComponent(ObjectSpawn spawn) {
        return new StationaryComponent(spawn, 0.25) {
            @Override
            protected SpriteState state() {
                return stateOn(context.attempt().board());
            }
        };
    }

    @Override
    public void onEvent(ObjectEvent event, EventEffects effects) {
        // The event comes in the middle of a tick, so the attempt's own state is still the last tick's.
        SignalStatus signal = effects.context().attempt().board().frozen().signal(object.signal());
        Color colour = SignalStyle.of(signal).fxColor();
        boolean on = event.amount() > 0;
        if (!on && signal.untouched() > 0) {
            effects.impact(SoundEffect.SWITCH_COUNT, object.x(), object.y(), colour, 8);
            effects.label(object.x(), object.y() - object.radius(), signal.untouched() + " more", 26, colour);
        } else {
            effects.impact(on ? SoundEffect.SWITCH_ON : SoundEffect.SWITCH_OFF, object.x(), object.y(), colour, 12);
        }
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
