package waggle.tooling.media.audio;

import com.jcraft.jogg.Page;
import com.jcraft.jogg.SyncState;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import waggle.tooling.media.AssetException;

/** Reads the Vorbis streams of an Ogg file, one after another. */
final class VorbisDecoder implements AudioDecoder {
    private static final int READ_BYTES = 8192;

    /** Limits the size of a packet, which is held in memory, and how far to search for sound. Cover art still fits. */
    private static final int MAX_BYTES_WITHOUT_SOUND = 16 << 20;

    /** The number of chained streams is limited, because each stream's tables take time to set up. */
    private static final int MAX_STREAMS = 64;

    private final InputStream in;
    private final SyncState pages = new SyncState();
    private final Page page = new Page();
    private @Nullable VorbisStream stream;
    private int streams;
    private boolean otherCodec;
    private int bytesWithoutSound;
    private boolean damaged;
    private boolean cutShort;

    VorbisDecoder(InputStream in) {
        this.in = in;
        pages.init();
    }

    @Override
    public @Nullable SampleChunk next() throws IOException {
        while (true) {
            SampleChunk chunk = decode();
            if (chunk != null) {
                bytesWithoutSound = 0;
                return chunk;
            } else if (!readPage()) {
                finish();
                return null;
            }
            addPage();
        }
    }

    private @Nullable SampleChunk decode() throws AssetException {
        if (stream == null) {
            return null;
        }
        try {
            SampleChunk chunk = stream.next();
            damaged |= stream.isDamaged();
            return chunk;
        } catch (RuntimeException e) {
            throw AudioErrors.damaged("has damaged Vorbis data");
        }
    }

    private boolean readPage() throws IOException {
        // A page with a wrong checksum is dropped here, and the stream notices the gap.
        while (pages.pageout(page) != 1) {
            int at = pages.buffer(READ_BYTES);
            int read = in.readNBytes(pages.data, at, READ_BYTES);
            if (read == 0) {
                return false;
            }
            pages.wrote(read);
            bytesWithoutSound += read;
            if (bytesWithoutSound > MAX_BYTES_WITHOUT_SOUND) {
                throw AudioErrors.unsupported("has over 16 MB of tags or other data in one place");
            }
        }
        return true;
    }

    private void addPage() throws AssetException {
        if (page.bos() != 0 && (stream == null || stream.hasEnded())) {
            String start =
                    new String(page.body_base, page.body, Math.min(8, page.body_len), StandardCharsets.ISO_8859_1);
            otherCodec = !start.startsWith("\1vorbis");
            if (otherCodec) {
                return;
            } else if (++streams > MAX_STREAMS) {
                throw AudioErrors.unsupported("is a chain of over " + MAX_STREAMS + " streams");
            } else {
                stream = new VorbisStream(page.serialno());
            }
        }
        if (stream != null) {
            stream.add(page);
        }
    }

    private void finish() throws AssetException {
        if (stream == null && otherCodec) {
            throw AudioErrors.unsupported("is Ogg with a codec other than Vorbis");
        } else if (stream == null) {
            throw AudioErrors.damaged("has a damaged Ogg header");
        }
        damaged |= otherCodec;
        cutShort = !stream.hasEnded();
    }

    @Override
    public void requireIntact() throws AssetException {
        if (damaged) {
            throw AudioErrors.damaged("has damaged Vorbis data");
        } else if (cutShort) {
            throw AudioErrors.cutShort();
        }
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
