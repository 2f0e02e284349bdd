package waggle.web.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import waggle.levels.model.Flower;
import waggle.levels.play.board.CarriedPollen;
import waggle.levels.play.object.Badge;

/**
 * The parts of a level's badges and of the pollen that the bee carries. A signal's badge is drawn in up to three parts,
 * because a picture for each combination of symbol, timer and count would be too many.
 *
 * @param parts by the keys that this class makes
 */
public record BadgePictures(Map<String, Picture> parts) {
    /**
     * A badge's pictures, from the bottom up. They are made for a radius of {@link Badge#USUAL_RADIUS}, so scale them by
     * the badge's radius divided by that.
     */
    public List<Picture> of(Badge badge) {
        List<Picture> pictures = new ArrayList<>();
        if (badge instanceof Badge.SignalSymbol symbol) {
            add(ringKey(symbol.timerSteps()), pictures);
            add(signalKey(symbol.signal()), pictures);
            add(untouchedKey(symbol.untouched()), pictures);
        } else if (badge instanceof Badge.Counter counter) {
            add(counterKey(counter.count()), pictures);
        } else if (badge instanceof Badge.SpeedDial dial) {
            add(dialKey(dial.steps()), pictures);
        } else {
            add(headKey(((Badge.SpeciesHead) badge).species()), pictures);
        }
        return pictures;
    }

    /** The pollen on the bee's legs. It is drawn at the bee's position and turns with its heading. */
    public @Nullable Picture baskets(CarriedPollen pollen) {
        return parts.get(basketsKey(pollen.species(), pollen.count()));
    }

    /** The pollen's label. It is drawn at the bee's x and {@link CarriedPollen#tagY}, scaled by {@code tagScale}. */
    public @Nullable Picture tag(CarriedPollen pollen) {
        return parts.get(tagKey(pollen.species(), pollen.count()));
    }

    private void add(String key, List<Picture> pictures) {
        Picture part = parts.get(key);
        if (part != null) {
            pictures.add(part);
        }
    }

    public static String ringKey(int timerSteps) {
        return "ring" + timerSteps;
    }

    public static String signalKey(int signal) {
        return "signal" + signal;
    }

    public static String untouchedKey(int count) {
        return "untouched" + count;
    }

    public static String counterKey(int count) {
        return "counter" + count;
    }

    public static String dialKey(int steps) {
        return "dial" + steps;
    }

    public static String headKey(Flower.Species species) {
        return "head" + species.name();
    }

    public static String basketsKey(Flower.Species species, int count) {
        return "baskets" + species.name() + count;
    }

    public static String tagKey(Flower.Species species, int count) {
        return "tag" + species.name() + count;
    }
}
