package waggle.tooling.media.audio;

import com.jcraft.jogg.Packet;
import com.jcraft.jogg.Page;
import com.jcraft.jogg.StreamState;
import com.jcraft.jorbis.Block;
import com.jcraft.jorbis.Comment;
import com.jcraft.jorbis.DspState;
import com.jcraft.jorbis.Info;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import waggle.tooling.media.AssetException;

/** Decodes the pages of one Vorbis stream with JOrbis, which throws unchecked exceptions at damaged data. */
final class VorbisStream {
    private static final int HEADER_PACKETS = 3;
    private static final int MAX_CHANNELS = 8;
    private static final int BLOCK_SIZES_AT = 28;
    private static final int MAX_BLOCK_BITS = 13;

    /**
     * An empty comment header that replaces the file's own. The comments are not needed, and JOrbis would allocate
     * whatever sizes they claim.
     */
    private static final String NO_COMMENTS = "\3vorbis\0\0\0\0\0\0\0\0\1";

    private final int serial;
    private final StreamState packets = new StreamState();
    private final Packet packet = new Packet();
    private final Info info = new Info();
    private final Comment comment = new Comment();
    private final DspState dsp = new DspState();
    private final Block block = new Block(dsp);
    private int headers;
    private long position;
    private long pageEnd = -1;
    private boolean ended;
    private boolean damaged;

    VorbisStream(int serial) {
        this.serial = serial;
        packets.init(serial);
        info.init();
        comment.init();
    }

    /**
     * Adds a page. Call this only after {@link #next} has used up the previous one. Other streams' pages are ignored.
     */
    void add(Page page) {
        if (page.serialno() == serial && !ended) {
            position = pageEnd > 0 ? pageEnd : position;
            pageEnd = page.granulepos();
            ended = page.eos() != 0;
            damaged |= packets.pagein(page) != 0;
        }
    }

    boolean hasEnded() {
        return ended;
    }

    boolean isDamaged() {
        return damaged;
    }

    /** Returns the next chunk, or null when another page is needed. */
    AudioDecoder.@Nullable SampleChunk next() throws AssetException {
        for (int status = packets.packetout(packet); status != 0; status = packets.packetout(packet)) {
            if (status < 0) {
                damaged = true;
            } else if (headers < HEADER_PACKETS) {
                readHeader();
            } else if (packet.bytes > 0) {
                AudioDecoder.SampleChunk chunk = decodePacket();
                if (chunk != null) {
                    return chunk;
                }
            }
        }
        return null;
    }

    private void readHeader() throws AssetException {
        int channels = info.channels;
        if (headers == 1) {
            packet.packet_base = NO_COMMENTS.getBytes(StandardCharsets.ISO_8859_1);
            packet.packet = 0;
            packet.bytes = packet.packet_base.length;
            // JOrbis reads a little beyond the end.
            packet.packet_base = Arrays.copyOf(packet.packet_base, packet.bytes + Long.BYTES);
        } else if (headers == 2) {
            VorbisSetupHeader.prepare(packet, channels);
            info.channels = VorbisSetupHeader.paddedChannels(channels);
        }
        if (info.synthesis_headerin(comment, packet) < 0
                || (headers == 0
                        && (packet.packet_base[packet.packet + BLOCK_SIZES_AT] & 0xff) >> 4 > MAX_BLOCK_BITS)) {
            throw AudioErrors.damaged("has a damaged Vorbis header");
        }
        AudioErrors.checkRateAndChannels(info.rate, info.channels, MAX_CHANNELS);
        if (++headers == HEADER_PACKETS) {
            info.channels = channels;
            dsp.synthesis_init(info);
            block.init(dsp);
        }
    }

    private AudioDecoder.@Nullable SampleChunk decodePacket() {
        // The end is trimmed below, because JOrbis does not trim a stream whose sound fits one page.
        packet.granulepos = -1;
        if (block.synthesis(packet) != 0) {
            damaged = true;
            return null;
        }
        dsp.synthesis_blockin(block);
        float[][][] pcm = new float[1][][];
        int[] starts = new int[info.channels];
        int decoded = dsp.synthesis_pcmout(pcm, starts);
        int frames = ended && pageEnd >= 0 ? (int) Math.max(0, Math.min(decoded, pageEnd - position)) : decoded;
        position += decoded;
        dsp.synthesis_read(decoded);
        return frames == 0
                ? null
                : new AudioDecoder.SampleChunk(
                        Downmix.ofVorbis(info.channels)
                                .mix(frames, (frame, channel) -> pcm[0][channel][starts[channel] + frame]),
                        info.rate);
    }
}
