package waggle.tooling.media.audio;

import com.jcraft.jogg.Buffer;
import com.jcraft.jogg.Packet;
import java.util.Arrays;
import waggle.tooling.media.AssetException;

/**
 * Checks a Vorbis setup header, and adapts it for JOrbis. JOrbis trusts the header's counts when it allocates and
 * loops, so a few bytes could cost gigabytes. The limits here are many times what real encoders write.
 */
final class VorbisSetupHeader {
    private static final int MAX_VALUES = 1 << 21;
    private static final int MAX_RESIDUE_END = 1 << 16;

    private final Buffer bits = new Buffer();
    private final Buffer copy = new Buffer();
    private long values;

    private VorbisSetupHeader(Packet setup) {
        bits.readinit(setup.packet_base, setup.packet, setup.bytes);
        copy.writeinit();
    }

    /**
     * Rounds a channel count up to a power of two, which is the count that JOrbis is given while it reads the header.
     * For any other count, JOrbis reads channel numbers with one bit too few, so it fails on 5.1 sound.
     */
    static int paddedChannels(int channels) {
        return Integer.highestOneBit(2 * channels - 1);
    }

    /** Checks the packet, and replaces its content with a header for {@link #paddedChannels}. */
    static void prepare(Packet setup, int channels) throws AssetException {
        var header = new VorbisSetupHeader(setup);
        header.walk(channels);
        setup.packet = 0;
        setup.bytes = header.copy.bytes();
        setup.packet_base = Arrays.copyOf(header.copy.buffer(), setup.bytes + Long.BYTES);
    }

    private void walk(int channels) throws AssetException {
        require(read(8) == 5);
        skip(6, 8);
        int[] dimensions = new int[read(8) + 1];
        for (int i = 0; i < dimensions.length; i++) {
            dimensions[i] = codebook();
        }
        skip(read(6) + 1, 16);
        for (int floors = read(6) + 1; floors > 0; floors--) {
            floor();
        }
        for (int residues = read(6) + 1; residues > 0; residues--) {
            residue(dimensions);
        }
        for (int mappings = read(6) + 1; mappings > 0; mappings--) {
            mapping(channels);
        }
        // The modes, of 41 bits each, and the closing bit.
        skip(41 * (read(6) + 1) + 1, 1);
    }

    /** Returns the book's dimensions. */
    private int codebook() throws AssetException {
        skip(1, 24);
        int dimensions = read(16);
        int entries = read(24);
        require(dimensions > 0 && entries > 0);
        count((double) entries * dimensions);
        if (read(1) == 1) {
            skip(1, 5);
            int entry = 0;
            while (entry < entries) {
                entry += read(Integer.SIZE - Integer.numberOfLeadingZeros(entries - entry));
            }
        } else {
            boolean sparse = read(1) == 1;
            for (int entry = 0; entry < entries; entry++) {
                skip(!sparse || read(1) == 1 ? 1 : 0, 5);
            }
        }
        int lookup = read(4);
        if (lookup != 0) {
            skip(4, 16);
            int valueBits = read(4) + 1;
            skip(1, 1);
            skip(lookup == 1 ? root(entries, dimensions) : entries * dimensions, valueBits);
        }
        return dimensions;
    }

    private static int root(int entries, int dimensions) throws AssetException {
        int root = 1;
        while (Math.pow(root + 1, dimensions) <= entries) {
            root++;
        }
        // JOrbis searches for the root with ints, and loops forever if they overflow.
        require(Math.pow(root + 1, dimensions) <= Integer.MAX_VALUE);
        return root;
    }

    private void floor() throws AssetException {
        if (read(16) == 0) {
            skip(1, 24);
            count(read(16));
            skip(1, 14);
            skip(read(4) + 1, 8);
            return;
        }
        int[] partitionClasses = new int[read(5)];
        int classes = 0;
        for (int i = 0; i < partitionClasses.length; i++) {
            partitionClasses[i] = read(4);
            classes = Math.max(classes, partitionClasses[i] + 1);
        }
        int[] classDimensions = new int[classes];
        for (int i = 0; i < classes; i++) {
            classDimensions[i] = read(3) + 1;
            int subclassBits = read(2);
            skip((subclassBits > 0 ? 1 : 0) + (1 << subclassBits), 8);
        }
        skip(1, 2);
        int rangeBits = read(4);
        for (int partitionClass : partitionClasses) {
            skip(classDimensions[partitionClass], rangeBits);
        }
    }

    private void residue(int[] dimensions) throws AssetException {
        skip(1, 16);
        int begin = read(24);
        int end = read(24);
        skip(1, 24);
        int classes = read(6) + 1;
        int book = read(8);
        require(begin <= end && end <= MAX_RESIDUE_END && book < dimensions.length);
        count(Math.pow(classes, dimensions[book]) * dimensions[book]);
        int books = 0;
        for (int i = 0; i < classes; i++) {
            books += Integer.bitCount(read(3));
            books += read(1) == 1 ? Integer.bitCount(read(5)) : 0;
        }
        skip(books, 8);
    }

    private void mapping(int channels) throws AssetException {
        int padded = paddedChannels(channels);
        skip(1, 16);
        int submaps = read(1) == 1 ? read(4) + 1 : 1;
        int couplings = read(1) == 1 ? read(8) + 1 : 0;
        skip(2 * couplings, Integer.numberOfTrailingZeros(padded));
        skip(1, 2);
        if (submaps > 1) {
            skip(channels, 4);
            copy.write(0, 4 * (padded - channels));
        }
        skip(submaps, 24);
    }

    private void count(double more) throws AssetException {
        require(values + more <= MAX_VALUES);
        values += (long) more;
    }

    private void skip(int fields, int width) throws AssetException {
        for (int i = 0; i < fields; i++) {
            read(width);
        }
    }

    private int read(int width) throws AssetException {
        int value = bits.read(width);
        require(value >= 0);
        copy.write(value, width);
        return value;
    }

    private static void require(boolean condition) throws AssetException {
        if (!condition) {
            throw AudioErrors.damaged("has a damaged or oversized Vorbis header");
        }
    }
}
