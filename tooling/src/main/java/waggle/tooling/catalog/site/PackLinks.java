package waggle.tooling.catalog.site;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import waggle.levels.format.Problem;
import waggle.tooling.engine.Codec;
import waggle.tooling.pack.build.CacheCodecs;

/**
 * The pages that a site has for one pack.
 *
 * @param page the address of the pack's own page in the site; empty if it has none, like {@code player}
 * @param warnings why it lacks one of them
 */
record PackLinks(String page, String player, List<Problem> warnings) {
    static final PackLinks NONE = new PackLinks("", "", List.of());

    static final Codec<PackLinks> CODEC = new Codec<>() {
        @Override
        public void write(PackLinks links, DataOutput out) throws IOException {
            Codec.TEXT.write(links.page, out);
            Codec.TEXT.write(links.player, out);
            CacheCodecs.writeProblems(links.warnings, out);
        }

        @Override
        public PackLinks read(DataInput in) throws IOException {
            return new PackLinks(Codec.TEXT.read(in), Codec.TEXT.read(in), CacheCodecs.readProblems(in));
        }
    };
}
