package waggle.tooling.media.audio;

import javazoom.jl.decoder.Header;

/** The four bytes that start a frame of MPEG audio. */
record Mp3FrameHeader(int bits) {
    static final int BYTES = 4;

    /**
     * Whether this is a usable header. Free-format headers are rejected, because they do not state the frame's size.
     */
    boolean isValid() {
        return bits >>> 21 == 0x7ff
                && field(19, 2) != 1
                && layer() != 4
                && field(12, 4) != 0
                && field(12, 4) != 15
                && field(10, 2) != 3;
    }

    /** Whether the other frame has the same layer, rate and channels, so that one decoder can handle both. */
    boolean matches(Mp3FrameHeader other) {
        return other.isValid() && other.layer() == layer() && other.rate() == rate() && other.channels() == channels();
    }

    int rate() {
        return Header.frequencies[version()][field(10, 2)];
    }

    int channels() {
        return field(6, 2) == Header.SINGLE_CHANNEL ? 1 : 2;
    }

    /** The number of samples in each channel of the frame. */
    int samples() {
        return layer() == 1 ? 384 : layer() == 3 && version() != Header.MPEG1 ? 576 : 1152;
    }

    int frameBytes() {
        int slotBytes = layer() == 1 ? 4 : 1;
        int bitRate = Header.bitrates[version()][layer() - 1][field(12, 4)];
        return (samples() / 8 / slotBytes * bitRate / rate() + field(9, 1)) * slotBytes;
    }

    /** Where the side information ends, if there is no checksum. */
    int mainDataOffset() {
        return BYTES + (version() == Header.MPEG1 ? (channels() == 1 ? 17 : 32) : (channels() == 1 ? 9 : 17));
    }

    private int version() {
        return field(19, 2) == 3 ? Header.MPEG1 : field(19, 2) == 2 ? Header.MPEG2_LSF : Header.MPEG25_LSF;
    }

    private int layer() {
        return 4 - field(17, 2);
    }

    private int field(int shift, int width) {
        return (bits >>> shift) & ((1 << width) - 1);
    }
}
