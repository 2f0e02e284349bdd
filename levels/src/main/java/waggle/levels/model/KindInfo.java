package waggle.levels.model;

import java.util.Set;

/** What a kind's record declares about the kind; see {@link Kind} for each value. */
record KindInfo(
        Class<? extends LevelObject> recordClass,
        String type,
        String label,
        Kind.Category category,
        String help,
        Set<SpeedEffect> speedEffects) {
    KindInfo(
            Class<? extends LevelObject> recordClass,
            String type,
            String label,
            Kind.Category category,
            String help,
            SpeedEffect... speedEffects) {
        this(recordClass, type, label, category, help, Set.of(speedEffects));
    }
}
