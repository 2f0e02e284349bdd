package waggle.levels.model;

import java.util.Set;

/**
 * What a kind's record declares about the kind. {@link Kind} describes each value.
 *
 * @param since the first level format that has the kind, which for a new kind is one that has not been released
 */
record KindInfo(
        Class<? extends LevelObject> recordClass,
        String type,
        int since,
        String label,
        Kind.Category category,
        String help,
        Set<SpeedEffect> speedEffects) {
    KindInfo(
            Class<? extends LevelObject> recordClass,
            String type,
            int since,
            String label,
            Kind.Category category,
            String help,
            SpeedEffect... speedEffects) {
        this(recordClass, type, since, label, category, help, Set.of(speedEffects));
    }
}
