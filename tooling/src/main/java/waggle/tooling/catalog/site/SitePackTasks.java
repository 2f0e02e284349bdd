package waggle.tooling.catalog.site;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import waggle.levels.format.Problem;
import waggle.levels.io.Sha256;
import waggle.tooling.catalog.index.CatalogEntry;
import waggle.tooling.engine.Context;
import waggle.tooling.engine.Engine;
import waggle.tooling.engine.Task;
import waggle.tooling.pack.Pack;
import waggle.tooling.pack.PackCover;
import waggle.tooling.pack.format.Manifest;
import waggle.tooling.pack.format.PackException;
import waggle.tooling.pack.format.PackInfo;
import waggle.tooling.web.SiteImages;

/**
 * The tasks for one pack's file. Every file is verified, and the newest version of each pack is copied and gets a
 * preview.
 */
final class SitePackTasks {
    static final String VERIFY = "verify";
    static final String PUBLISH = "publish";
    static final String PACKS_FOLDER = "packs";
    static final String PREVIEWS_FOLDER = "previews";

    /** A regular expression for what {@link #addressOf} returns. */
    static final String PACK_ADDRESS = "packs/[-A-Za-z0-9.]+\\.[0-9a-f]{16}\\.beepack";

    static final int PREVIEW_WIDTH = 640;
    static final int PREVIEW_HEIGHT = 360;

    /** This task returns the file's catalog entry, without addresses. */
    final Task<SiteEntries> verify;

    /** This task copies the file, and returns its catalog entry with addresses. */
    final Task<SiteEntries> publish;

    private final Path root;
    private final @Nullable SiteArt art;

    SitePackTasks(Engine engine, Path root, @Nullable SiteArt art) {
        this.root = root;
        this.art = art;
        verify = engine.task(VERIFY, SiteEntries.CODEC, this::verify);
        publish = engine.task(PUBLISH, SiteEntries.CODEC, this::publish);
    }

    private SiteEntries verify(Context context, String file) {
        Path path = root.resolve(file);
        try {
            Context.Scanned<Long> scanned = context.scan(file, in -> in.transferTo(OutputStream.nullOutputStream()));
            try (Pack pack = Pack.openVerified(path)) {
                PackInfo info = pack.info();
                return SiteEntries.of(new CatalogEntry(
                        info.id(),
                        info.title(),
                        info.version(),
                        info.author(),
                        info.description(),
                        info.license(),
                        pack.levels().size(),
                        scanned.value(),
                        scanned.sha256(),
                        "",
                        ""));
            }
        } catch (PackException e) {
            return SiteEntries.failed(e.problems().stream()
                    .map(problem -> problem.withFile(problem.file().replace(path.toString(), file)))
                    .toList());
        } catch (IOException e) {
            return SiteEntries.failed(List.of(Problem.unreadable(file, e)));
        }
    }

    private SiteEntries publish(Context context, String file) throws IOException {
        CatalogEntry entry = context.run(verify, file).entries().get(0);
        String url = addressOf(entry);
        // The name contains the hash, so an existing file with other content can only be a damaged copy, and is
        // replaced.
        Path copy = context.write(url, out -> {
            if (!context.scan(file, in -> in.transferTo(Channels.newOutputStream(out)))
                    .sha256()
                    .equals(entry.sha256())) {
                throw new IOException(file + " changed while it was being copied");
            }
        });
        Optional<BufferedImage> picture;
        try (Pack pack = Pack.open(copy)) {
            picture = PackCover.draw(pack, PREVIEW_WIDTH, PREVIEW_HEIGHT)
                    .or(() -> art == null ? Optional.empty() : art.firstLevel(pack, PREVIEW_WIDTH, PREVIEW_HEIGHT));
        }
        String preview = "";
        if (picture.isPresent()) {
            byte[] jpeg = SiteImages.jpeg(picture.get());
            preview = previewStem(url) + "." + Sha256.of(jpeg).substring(0, Manifest.HASH_DIGITS) + ".jpg";
            context.write(preview, jpeg);
        }
        return SiteEntries.of(entry.withAddresses(url, preview));
    }

    /** The address has only characters that need no escaping, and that every host and file system stores unchanged. */
    static String addressOf(CatalogEntry entry) {
        String plain = plainId(entry) + "-" + entry.version().replaceAll("[^A-Za-z0-9.]+", "-");
        return PACKS_FOLDER + "/" + plain + "." + entry.sha256().substring(0, Manifest.HASH_DIGITS)
                + PackInfo.EXTENSION;
    }

    /** The pack's id in lower-case letters, digits and hyphens. Two ids may give the same text. */
    static String plainId(CatalogEntry entry) {
        String id = CatalogEntry.keyOf(entry.id()).replaceAll("[^a-z0-9]+", "-").replaceAll("^-|-$", "");
        return id.isEmpty() ? "pack" : id;
    }

    /**
     * Returns the part of a preview's address that comes before the preview's own hash. Two packs can have equal
     * previews, so this part includes half of the pack's hash.
     */
    static String previewStem(String packAddress) {
        int hash = packAddress.length() - PackInfo.EXTENSION.length() - Manifest.HASH_DIGITS;
        return PREVIEWS_FOLDER + packAddress.substring(PACKS_FOLDER.length(), hash - 1) + "-"
                + packAddress.substring(hash, hash + Manifest.HASH_DIGITS / 2);
    }
}
