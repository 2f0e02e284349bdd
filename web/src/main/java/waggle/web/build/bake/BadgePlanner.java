package waggle.web.build.bake;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import waggle.game.art.board.BoardArt;
import waggle.game.art.draw.Figure;
import waggle.game.art.draw.Figures;
import waggle.game.art.sprite.BadgeFigures;
import waggle.game.art.sprite.PollenSprites;
import waggle.game.art.sprite.SignalBadge;
import waggle.levels.model.Barrier;
import waggle.levels.model.Flower;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Reward;
import waggle.levels.model.Signal;
import waggle.levels.model.SwitchMode;
import waggle.levels.play.SignalStatus;
import waggle.levels.play.board.CarriedPollen;
import waggle.levels.play.object.Badge;
import waggle.web.data.BadgePictures;

/** Decides which parts of badges and of carried pollen a level can show. */
final class BadgePlanner {
    /** Pixels for each board pixel. A timer's dial is drawn at up to three times the usual radius. */
    private static final double SCALE = 2.5;

    /** Counts and signals beyond this many have smaller pictures, so that no level's badges fill the memory. */
    private static final int FULL_SIZE_COUNT = 100;

    private static final double LARGEST_BASKETS_RADIUS = 48;

    /** Each group is the same in many levels, and so gets an image of its own. */
    private final List<Map<String, PlannedPicture>> groups = new ArrayList<>();

    private BadgePlanner() {}

    /** Groups of pictures, by their keys in {@link BadgePictures}. */
    static List<Map<String, PlannedPicture>> plan(Level level, BoardArt art) {
        var planner = new BadgePlanner();
        planner.planSignals(art.context().board().signals());
        if (level.objects().stream().anyMatch(object -> object instanceof Barrier wall && wall.breaksAt() != null)) {
            planner.add(
                    0,
                    Badge.SpeedDial.STEPS,
                    BadgePictures::dialKey,
                    (steps, scale) -> BadgeFigures.of(new Badge.SpeedDial(steps, Badge.USUAL_RADIUS), scale));
        }
        if (level.hasChains()) {
            Map<Flower.Species, Integer> flowers = new EnumMap<>(Flower.Species.class);
            for (LevelObject object : level.objects()) {
                if (object instanceof Reward reward && reward.species() != null) {
                    flowers.merge(reward.species(), 1, Integer::sum);
                }
            }
            flowers.forEach((species, count) -> planner.planPollen(level, species, Math.min(count, level.chain())));
        }
        return planner.groups;
    }

    private void planSignals(Collection<Signal> signals) {
        if (signals.isEmpty()) {
            return;
        }
        add(
                SignalStatus.UNKNOWN.index(),
                signals.size() - 1,
                BadgePictures::signalKey,
                (index, scale) -> symbol(index, 0, scale));
        if (signals.stream().anyMatch(signal -> signal.mode() == SwitchMode.TIMER)) {
            // The signal's own disc is drawn over the one in these pictures.
            add(
                    1,
                    Badge.SignalSymbol.STEPS,
                    BadgePictures::ringKey,
                    (steps, scale) -> symbol(SignalStatus.UNKNOWN.index(), steps, scale));
        }
        int mostSwitches = signals.stream()
                .filter(signal -> signal.mode() == SwitchMode.ONCE)
                .mapToInt(signal -> signal.switches().size())
                .max()
                .orElse(0);
        if (mostSwitches > 1) {
            add(
                    1,
                    mostSwitches,
                    BadgePictures::counterKey,
                    (count, scale) -> BadgeFigures.of(new Badge.Counter(count, Badge.USUAL_RADIUS), scale));
            add(1, mostSwitches, BadgePictures::untouchedKey, (count, scale) -> {
                double radius = Figures.pixelRadius(Badge.USUAL_RADIUS, scale);
                return Figures.stack(radius * Badge.SignalSymbol.RING_SIZE, SignalBadge.untouchedCount(count, radius));
            });
        }
    }

    private static Figure symbol(int signal, int timerSteps, double scale) {
        return BadgeFigures.of(new Badge.SignalSymbol(signal, Badge.USUAL_RADIUS, timerSteps, 0), scale);
    }

    private void planPollen(Level level, Flower.Species species, int highestCount) {
        double beeRadius = level.physics().beeRadius();
        double beeScale = scaleFor(highestCount) * Math.min(1, LARGEST_BASKETS_RADIUS / (beeRadius * SCALE));
        double scale = scaleFor(highestCount);
        Map<String, PlannedPicture> group = new LinkedHashMap<>();
        group.put(
                BadgePictures.headKey(species),
                picture(BadgeFigures.of(new Badge.SpeciesHead(species, Badge.USUAL_RADIUS), SCALE), SCALE));
        for (int count = 1; count <= highestCount; count++) {
            group.put(
                    BadgePictures.basketsKey(species, count),
                    picture(
                            PollenSprites.baskets(species, count / (double) level.chain(), beeRadius * beeScale),
                            beeScale));
            group.put(
                    BadgePictures.tagKey(species, count),
                    picture(
                            PollenSprites.tag(
                                    species, count, count == level.chain(), CarriedPollen.TAG_HALF_HEIGHT * scale),
                            scale));
        }
        groups.add(group);
    }

    /** Adds a group with a picture for each number from {@code first} to {@code last}. */
    private void add(int first, int last, IntFunction<String> keys, BiFunction<Integer, Double, Figure> figures) {
        double scale = scaleFor(last - first + 1);
        Map<String, PlannedPicture> group = new LinkedHashMap<>();
        for (int number = first; number <= last; number++) {
            group.put(keys.apply(number), picture(figures.apply(number, scale), scale));
        }
        groups.add(group);
    }

    private static double scaleFor(int pictures) {
        return SCALE * Math.min(1, Math.sqrt((double) FULL_SIZE_COUNT / pictures));
    }

    private static PlannedPicture picture(Figure figure, double scale) {
        return new PlannedPicture(figure, scale, 0, 0);
    }
}
