package waggle.levels.format;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.StreamReadConstraints;
import java.io.IOException;
import waggle.levels.model.FormatLimits;

/** Parses the JSON that Waggle writes for itself to read, such as a manifest, when it comes from a stranger. */
public final class MachineJson {
    private static final JsonFactory JSON = JsonFactory.builder()
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(FormatLimits.NESTING)
                    .build())
            .build();

    private MachineJson() {}

    /** A strict parser, which limits nesting and keeps no table of keys. */
    public static JsonParser parser(byte[] bytes) throws IOException {
        return JSON.createParser(bytes);
    }
}
