package waggle.game.art.object;

import java.awt.Color;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import waggle.game.art.asset.ImageFrame;
import waggle.game.art.draw.BuiltInSvg;
import waggle.game.art.draw.Figure;
import waggle.game.art.draw.Figures;
import waggle.game.art.draw.Shadows;
import waggle.game.art.draw.SpriteAnimation;
import waggle.game.art.sprite.PollenSprites;
import waggle.levels.model.FieldDescriptor;
import waggle.levels.model.Flower;
import waggle.levels.play.object.SpriteState;

/** A flower. As its nectar is taken it shrinks and fades, and the drop at its centre disappears. */
public final class FlowerView extends RoundView<Flower> {
    private static final List<Flower.Species> SPECIES = List.of(Flower.Species.values());

    /** On an endless flower, the species' own petals are drawn at this fraction of the radius. */
    private static final double INNER_PETALS_SIZE = 0.76;

    /** The petals of a flower with no species in a level with chains. */
    private static final String NO_POLLEN = "marigold";

    private static final double MARGIN = 1.35;
    private static final double PARTLY_SPENT_SIZE = 0.88;
    private static final double SPENT_SIZE = 0.66;
    private static final Color PARTLY_SPENT_TINT = new Color(0x30a89870, true);
    private static final Color SPENT_TINT = new Color(0xa8968a64, true);

    FlowerView(Flower flower) {
        super(flower);
    }

    @Override
    SpriteAnimation builtInSprite(ArtContext art, SpriteState state, double scale) {
        double radius = pixelRadius(scale);
        Flower.Species species = object.species();
        if (species == null && art.chains() && !object.endless()) {
            return SpriteAnimation.still(scale, figure(NO_POLLEN, state, radius));
        }
        return SpriteAnimation.still(
                scale,
                object.endless()
                        ? sunflower(species, radius)
                        : figure(species == null ? speciesOf(object.id()) : species, state, radius));
    }

    /** The species is derived from the id, so that moving a flower does not change its look. */
    private static Flower.Species speciesOf(String id) {
        return SPECIES.get(Math.floorMod(id.hashCode(), SPECIES.size()));
    }

    /** An endless flower. If it has a species, that is drawn inside its golden petals. */
    private static Figure sunflower(Flower.@Nullable Species species, double radius) {
        Figure plant = plant("leaves sunflower", radius);
        return species == null
                ? plant
                : Figures.stack(
                        radius * MARGIN,
                        plant,
                        part(FieldDescriptor.jsonName(species) + " heart nectar", radius * INNER_PETALS_SIZE));
    }

    /** A flower whose nectar can run out. */
    public static Figure figure(Flower.Species species, SpriteState state, double radius) {
        return figure(FieldDescriptor.jsonName(species), state, radius);
    }

    private static Figure figure(String petals, SpriteState state, double radius) {
        Figure plant = faded(plant("leaves " + petals + " heart", radius), state);
        if (state == SpriteState.SPENT) {
            return plant;
        }
        return Figures.stack(
                radius * MARGIN, plant, part("nectar", state == SpriteState.PARTLY_SPENT ? radius * 0.55 : radius));
    }

    @Override
    Figure customFigure(ImageFrame image, SpriteState state, double scale, double heading) {
        return faded(super.customFigure(image, state, scale, heading), state);
    }

    private static Figure plant(String layers, double radius) {
        return Figures.stack(radius * MARGIN, Shadows.shadow(radius * 0.95, 0.14), part(layers, radius));
    }

    private static Figure part(String layers, double radius) {
        return new Figures.Rasterized(new BuiltInSvg("flower", layers).disc(radius, MARGIN));
    }

    /** Shrinks and tints a figure for a state, in a square of the same size. */
    private static Figure faded(Figure full, SpriteState state) {
        double halfSide = Math.max(full.halfWidth(), full.halfHeight());
        return switch (state) {
            case PARTLY_SPENT ->
                Figures.stack(
                        halfSide, new Figures.Tinted(new Figures.Scaled(full, PARTLY_SPENT_SIZE), PARTLY_SPENT_TINT));
            case SPENT -> Figures.stack(halfSide, new Figures.Tinted(new Figures.Scaled(full, SPENT_SIZE), SPENT_TINT));
            default -> full;
        };
    }

    @Override
    public double iconMargin() {
        return 1.3;
    }

    @Override
    public Optional<String> fieldGuide() {
        return Optional.of("Points and a little health, until its nectar is gone.");
    }

    @Override
    List<GuideEntry> mechanicsGuide() {
        return List.of(
                new GuideEntry(
                        "Pollen chain",
                        "Flowers of one kind in a row multiply points. Another kind starts again.",
                        half -> Figures.stack(
                                half,
                                figure(Flower.Species.POPPY, SpriteState.NORMAL, half * 0.4)
                                        .shifted(-0.42 * half, 0.35 * half),
                                figure(Flower.Species.POPPY, SpriteState.NORMAL, half * 0.4)
                                        .shifted(0.42 * half, 0.35 * half),
                                PollenSprites.tag(Flower.Species.POPPY, 2, false, half * 0.32)
                                        .shifted(0, -0.5 * half))),
                new GuideEntry(
                        "Marigold",
                        "Plain points. It leaves your chain as it is.",
                        half -> Figures.stack(half, figure(NO_POLLEN, SpriteState.NORMAL, half / MARGIN))));
    }
}
