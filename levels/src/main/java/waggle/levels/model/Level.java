package waggle.levels.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A whole level. The order of {@code objects} is the drawing order. */
public record Level(
        @Key(help = "The name that players see. Without it, the file's name.")
        String name,

        @Key(help = "Who made the level.") String author,

        @Key(help = "A line of advice, shown while the player aims.")
        String hint,

        @Key(
                required = true,
                min = FormatLimits.MIN_SIDE,
                max = FormatLimits.MAX_SIDE,
                unit = "px",
                help = "The board's width.")
        double width,

        @Key(
                required = true,
                min = FormatLimits.MIN_SIDE,
                max = FormatLimits.MAX_SIDE,
                unit = "px",
                help = "The board's height.")
        double height,

        @Key(help = "The look of the ground and hedges, and the default music. Seaside and frost need format 2.")
        Theme theme,

        @Key(as = FieldType.IMAGE, help = "An image that covers the board.") @Nullable
        String background,

        @Key(as = FieldType.MUSIC, help = "An Ogg Vorbis, MP3 or WAV file that plays in a loop.") @Nullable
        String music,

        @Key(help = "What a flight must do to clear the level.")
        Goal goal,

        @Key(help = "The scores for medals. Clearing the level is bronze.")
        Medals medals,

        @Key(help = "How the bee flies.") Physics physics,

        @Key(
                since = 2,
                defaultValue = "1",
                min = 1,
                max = 1000,
                help = "The highest multiplier for flowers of one species in a row. 1 means no chains.")
        int chain,

        @Key(required = true, help = "Where the bee starts.")
        Hive hive,

        @Key(as = FieldType.OBJECTS, help = "Everything on the board, in drawing order.")
        List<LevelObject> objects,

        @Key(help = "A flight that clears the level. It is flown again, never trusted.") @Nullable
        Replay proof,

        JsonExtras extras)
        implements JsonRecord {

    public Level {
        objects = List.copyOf(objects);
    }

    /** An empty board with every default. */
    public static Level empty(String name, double width, double height, Hive hive) {
        return new Level(
                name,
                "",
                "",
                width,
                height,
                Theme.MEADOW,
                null,
                null,
                JsonRecord.defaults(Goal.class),
                JsonRecord.defaults(Medals.class),
                JsonRecord.defaults(Physics.class),
                1,
                hive,
                List.of(),
                null,
                JsonExtras.NONE);
    }

    public Level with(String key, @Nullable Object value) {
        return JsonRecord.with(this, key, value);
    }

    public Level withObjects(List<? extends LevelObject> objects) {
        return with("objects", objects);
    }

    /** Sets the proof, keeping only its input. A proof is always flown again, so a stored score would only go stale. */
    public Level withProof(@Nullable Replay proof) {
        return with("proof", proof == null ? null : Replay.of(proof.launch(), proof.steer()));
    }

    public boolean hasChains() {
        return chain > 1;
    }

    /** The total of all rewards, with the best chains, plus the hive's bonus. It is infinite if a flower is endless. */
    public double maxPoints() {
        double points = hive.bonus();
        Map<Flower.Species, List<Double>> worthsBySpecies = new EnumMap<>(Flower.Species.class);
        for (LevelObject object : objects) {
            if (object instanceof Reward reward) {
                Flower.Species species = reward.species();
                if (hasChains() && species != null) {
                    worthsBySpecies
                            .computeIfAbsent(species, unused -> new ArrayList<>())
                            .add(reward.worth());
                } else {
                    points += reward.worth();
                }
            }
        }
        for (List<Double> worths : worthsBySpecies.values()) {
            // The best order visits the richest flowers last, when the multiplier is highest.
            Collections.sort(worths);
            for (int i = 0; i < worths.size(); i++) {
                points += worths.get(i) * Math.min(chain, i + 1);
            }
        }
        return points;
    }

    /** Every file that the level refers to, once each, in order of use. */
    public Set<String> assets() {
        Set<String> files = new LinkedHashSet<>();
        mapAssets(file -> {
            files.add(file);
            return file;
        });
        return files;
    }

    /** The same level, with each reference to a file replaced. */
    public Level mapAssets(UnaryOperator<String> change) {
        String newBackground = background == null ? null : change.apply(background);
        String newMusic = music == null ? null : change.apply(music);
        Hive newHive = mapSprite(hive, hive.sprite(), change);
        List<LevelObject> newObjects = new ArrayList<>(objects.size());
        for (LevelObject object : objects) {
            newObjects.add(mapSprite(object, object.sprite(), change));
        }
        return new Level(
                name,
                author,
                hint,
                width,
                height,
                theme,
                newBackground,
                newMusic,
                goal,
                medals,
                physics,
                chain,
                newHive,
                newObjects,
                proof,
                extras);
    }

    private static <T extends JsonRecord> T mapSprite(T part, @Nullable Sprite sprite, UnaryOperator<String> change) {
        return sprite == null ? part : JsonRecord.with(part, "sprite", sprite.mapFiles(change));
    }
}
