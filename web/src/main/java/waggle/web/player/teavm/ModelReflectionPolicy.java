package waggle.web.player.teavm;

import org.teavm.extension.spi.reflection.SimpleReflectionPolicy;
import waggle.web.data.LevelDigest;

/** Tells TeaVM to keep the constructors of the model's records, which {@link LevelDigest} calls by reflection. */
public final class ModelReflectionPolicy extends SimpleReflectionPolicy {
    @Override
    protected void setup() {
        selectClasses(type -> type.isRecord() && type.name().startsWith("waggle.levels.model."))
                .reflectableMethods(PUBLIC.and(named("<init>")));
    }
}
