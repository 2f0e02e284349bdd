package waggle.tooling.media.image;

import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.image.ColorConvertOp;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import org.jspecify.annotations.Nullable;

/** What the bytes of a decoded pixel mean, and how they become sRGB. */
enum PixelColors {
    /** ARGB in which red, green and blue are equal. */
    GREY(1),
    /** ARGB. */
    RGB(3),
    /** Four amounts of ink, with cyan in the highest byte. */
    CMYK(4);

    static final int MAX_PROFILE_BYTES = 4 << 20;

    private static final int OPAQUE = 0xff000000;

    private final int channels;

    PixelColors(int channels) {
        this.channels = channels;
    }

    /** Returns the conversion to sRGB, or null if the ICC profile is damaged, too large or for another colour space. */
    @Nullable
    ColorConvertOp conversion(byte[] profile) {
        if (profile.length > MAX_PROFILE_BYTES) {
            return null;
        }
        try {
            ICC_Profile[] profiles = {ICC_Profile.getInstance(profile), ICC_Profile.getInstance(ColorSpace.CS_sRGB)};
            var conversion = new ColorConvertOp(profiles, null);
            conversion.filter(raster(1, channels), raster(1, 3));
            return conversion;
        } catch (RuntimeException e) {
            return null;
        }
    }

    /** Converts rows of up to {@code width} pixels to sRGB, by the profile if there is a usable one, and passes them on. */
    PixelRows toSrgb(byte @Nullable [] profile, int width, PixelRows target) {
        ColorConvertOp conversion = profile == null ? null : conversion(profile);
        if (conversion != null) {
            return converting(conversion, width, target);
        } else if (this != CMYK) {
            return target;
        }
        return (y, x, stride, pixels, count) -> {
            for (int i = 0; i < count; i++) {
                pixels[i] = idealInks(pixels[i]);
            }
            target.add(y, x, stride, pixels, count);
        };
    }

    private PixelRows converting(ColorConvertOp conversion, int width, PixelRows target) {
        WritableRaster from = raster(width, channels);
        WritableRaster to = raster(width, 3);
        byte[] own = ((DataBufferByte) from.getDataBuffer()).getData();
        byte[] rgb = ((DataBufferByte) to.getDataBuffer()).getData();
        return (y, x, stride, pixels, count) -> {
            for (int i = 0; i < count; i++) {
                for (int channel = 0; channel < channels; channel++) {
                    own[i * channels + channel] = (byte) (pixels[i] >> (8 * (channels - 1 - channel)));
                }
            }
            conversion.filter(from, to);
            for (int i = 0; i < count; i++) {
                int alpha = this == CMYK ? OPAQUE : pixels[i] & OPAQUE;
                pixels[i] = alpha | (rgb[3 * i] & 0xff) << 16 | (rgb[3 * i + 1] & 0xff) << 8 | (rgb[3 * i + 2] & 0xff);
            }
            target.add(y, x, stride, pixels, count);
        };
    }

    private static int idealInks(int cmyk) {
        int light = ~cmyk & 0xff;
        int rgb = OPAQUE;
        for (int shift = 0; shift < 24; shift += 8) {
            rgb |= (((~cmyk >> (shift + 8) & 0xff) * light + 127) / 255) << shift;
        }
        return rgb;
    }

    private static WritableRaster raster(int width, int channels) {
        return Raster.createInterleavedRaster(DataBuffer.TYPE_BYTE, width, 1, channels, null);
    }
}
