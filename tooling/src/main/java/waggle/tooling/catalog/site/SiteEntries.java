package waggle.tooling.catalog.site;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import waggle.levels.format.Problem;
import waggle.tooling.catalog.index.CatalogEntry;
import waggle.tooling.engine.Codec;
import waggle.tooling.pack.build.CacheCodecs;

/**
 * The result of each task of a site's build, which is the packs that it found or wrote and the problems that it met.
 *
 * @param problems their file names are relative to the folder of packs
 */
record SiteEntries(List<CatalogEntry> entries, List<Problem> problems) {
    static final Codec<SiteEntries> CODEC = new Codec<>() {
        @Override
        public void write(SiteEntries result, DataOutput out) throws IOException {
            out.writeInt(result.entries.size());
            for (CatalogEntry entry : result.entries) {
                for (String text : List.of(
                        entry.id(),
                        entry.name(),
                        entry.version(),
                        entry.author(),
                        entry.description(),
                        entry.license())) {
                    Codec.TEXT.write(text, out);
                }
                out.writeInt(entry.levels());
                out.writeLong(entry.size());
                for (String text : List.of(entry.sha256(), entry.url(), entry.preview())) {
                    Codec.TEXT.write(text, out);
                }
            }
            CacheCodecs.writeProblems(result.problems, out);
        }

        @Override
        public SiteEntries read(DataInput in) throws IOException {
            List<CatalogEntry> entries = new ArrayList<>();
            for (int remaining = in.readInt(); remaining > 0; remaining--) {
                entries.add(new CatalogEntry(
                        text(in),
                        text(in),
                        text(in),
                        text(in),
                        text(in),
                        text(in),
                        in.readInt(),
                        in.readLong(),
                        text(in),
                        text(in),
                        text(in)));
            }
            return new SiteEntries(entries, CacheCodecs.readProblems(in));
        }
    };

    private static String text(DataInput in) throws IOException {
        return Codec.TEXT.read(in);
    }

    static SiteEntries of(CatalogEntry entry) {
        return new SiteEntries(List.of(entry), List.of());
    }

    static SiteEntries failed(List<Problem> problems) {
        return new SiteEntries(List.of(), problems);
    }
}
