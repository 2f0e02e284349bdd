package waggle.web.build.bake;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.IndexColorModel;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.stream.LongStream;
import waggle.tooling.media.image.Bitmaps;

/**
 * Reduces a picture to at most 256 colours with their opacity, which makes its PNG about a third as large. It keeps splitting
 * the set of colours that has the largest squared error, at the mean of its widest channel. ImageIO can write such a
 * PNG, but cannot choose the colours.
 */
final class ColorPalette {
    private static final int COLORS = 256;
    private static final int CHANNELS = 4;

    /** The squared error that a box may keep, for each pixel of the picture. Fewer colours compress better. */
    private static final double UNSEEN_ERROR = 0.06;

    /** Each distinct colour: its premultiplied ARGB in the upper half, and its number of pixels in the lower half. */
    private final long[] histogram;

    /** A range of the histogram that gets one colour of the palette. */
    private final class ColorBox {
        final int from;
        final int to;
        final double[] mean = new double[CHANNELS];
        int widest;
        double error;

        ColorBox(int from, int to) {
            this.from = from;
            this.to = to;
            for (int channel = 0; channel < CHANNELS; channel++) {
                double count = 0;
                double sum = 0;
                double squares = 0;
                for (int i = from; i < to; i++) {
                    double weight = (int) histogram[i];
                    int value = channel(i, channel);
                    count += weight;
                    sum += weight * value;
                    squares += weight * value * value;
                }
                mean[channel] = sum / count;
                double channelError = squares - sum * mean[channel];
                if (to - from > 1 && channelError > error) {
                    error = channelError;
                    widest = channel;
                }
            }
        }

        /** Moves the colours at or below the mean to the front, and returns where the others start. */
        int partition() {
            int middle = from;
            for (int i = from; i < to; i++) {
                if (channel(i, widest) <= mean[widest]) {
                    long entry = histogram[i];
                    histogram[i] = histogram[middle];
                    histogram[middle++] = entry;
                }
            }
            return middle;
        }

        /** Not premultiplied. */
        int argb() {
            int argb = (int) Math.round(mean[CHANNELS - 1]);
            for (int channel = CHANNELS - 2; channel >= 0; channel--) {
                argb = argb << 8 | (int) Math.min(255, Math.round(255 * mean[channel] / mean[CHANNELS - 1]));
            }
            return argb;
        }
    }

    private ColorPalette(long[] histogram) {
        this.histogram = histogram;
    }

    /** Takes one of {@link Bitmaps}' images. Fully transparent pixels stay so. */
    static BufferedImage reduce(BufferedImage image) {
        int[] pixels = Bitmaps.data(image);
        int[] sorted =
                Arrays.stream(pixels).filter(pixel -> pixel != 0).sorted().toArray();
        LongStream.Builder counts = LongStream.builder();
        for (int start = 0, end = 1; start < sorted.length; end++) {
            if (end == sorted.length || sorted[end] != sorted[start]) {
                counts.add((long) sorted[start] << 32 | (end - start));
                start = end;
            }
        }
        long[] histogram = counts.build().toArray();
        int[] colors =
                Arrays.stream(histogram).mapToInt(entry -> (int) (entry >> 32)).toArray();
        byte[] indexes = new byte[colors.length];
        int[] palette = new int[COLORS];
        int used = 1;
        for (ColorBox box : new ColorPalette(histogram).split(sorted.length * UNSEEN_ERROR)) {
            for (int i = box.from; i < box.to; i++) {
                indexes[Arrays.binarySearch(colors, (int) (histogram[i] >> 32))] = (byte) used;
            }
            palette[used++] = box.argb();
        }
        var reduced = new BufferedImage(
                image.getWidth(),
                image.getHeight(),
                BufferedImage.TYPE_BYTE_INDEXED,
                new IndexColorModel(Byte.SIZE, used, palette, 0, true, -1, DataBuffer.TYPE_BYTE));
        byte[] data = ((DataBufferByte) reduced.getRaster().getDataBuffer()).getData();
        for (int i = 0; i < pixels.length; i++) {
            data[i] = pixels[i] == 0 ? 0 : indexes[Arrays.binarySearch(colors, pixels[i])];
        }
        return reduced;
    }

    /** Splits until no box has more than this error, or until the boxes and the transparent colour fill the palette. */
    private Collection<ColorBox> split(double allowedError) {
        var boxes = new PriorityQueue<ColorBox>(Comparator.comparingDouble(box -> -box.error));
        if (histogram.length > 0) {
            boxes.add(new ColorBox(0, histogram.length));
        }
        while (!boxes.isEmpty() && boxes.size() < COLORS - 1 && boxes.element().error > allowedError) {
            ColorBox worst = boxes.remove();
            int middle = worst.partition();
            boxes.add(new ColorBox(worst.from, middle));
            boxes.add(new ColorBox(middle, worst.to));
        }
        return boxes;
    }

    private int channel(int entry, int channel) {
        return (int) (histogram[entry] >> (32 + Byte.SIZE * channel)) & 0xff;
    }
}
