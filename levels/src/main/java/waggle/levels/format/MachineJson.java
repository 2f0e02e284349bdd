package waggle.levels.format;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.StreamReadConstraints;
import java.io.IOException;
import waggle.levels.model.FormatLimits;

/** Parses JSON that Waggle generates, such as a manifest, when the file comes from an untrusted source. */
public final class MachineJson {
    private static final JsonFactory JSON = JsonFactory.builder()
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(FormatLimits.NESTING)
                    .build())
            .build();

    private MachineJson() {}

    /** Creates a strict parser, which limits nesting and does not cache keys in a symbol table. */
    public static JsonParser parser(byte[] bytes) throws IOException {
        return JSON.createParser(bytes);
    }
}
