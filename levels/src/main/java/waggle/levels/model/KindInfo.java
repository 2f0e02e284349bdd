package waggle.levels.model;

import java.util.Set;

/** What a kind's record declares about the kind; see {@link Kind} for each value. */
record KindInfo(
        Class<? extends LevelObject> recordClass,
        String type,
        String label,
        Kind.Category category,
        String help,
        Set<SpeedEffect> speedEffects,
        int since) {
    KindInfo(
            Class<? extends LevelObject> recordClass,
            String type,
            String label,
            Kind.Category category,
            String help,
            SpeedEffect... speedEffects) {
        this(recordClass, type, label, category, help, Set.of(speedEffects), 1);
    }

    KindInfo sinceFormat(int format) {
        return new KindInfo(recordClass, type, label, category, help, speedEffects, format);
    }
}
