package waggle.tooling.media.image;

import com.twelvemonkeys.imageio.stream.ByteArrayImageInputStream;
import java.io.Closeable;
import java.io.IOException;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import org.jspecify.annotations.Nullable;
import waggle.tooling.media.AssetException;

/** An ImageIO reader over bytes. It keeps the first warning, which is how those readers report damaged data. */
final class ImageIoSession implements Closeable {
    final ImageReader reader;
    private final ImageInputStream stream;
    private @Nullable String warning;

    ImageIoSession(String format, byte[] bytes) {
        reader = ImageIO.getImageReadersByFormatName(format).next();
        stream = format.equals("webp") ? new WebpInput(bytes) : new ByteArrayImageInputStream(bytes);
        reader.setInput(stream, false, true);
        reader.addIIOReadWarningListener((source, message) -> warning = warning == null ? message : warning);
    }

    void throwIfWarned() throws AssetException {
        if (warning != null) {
            throw RasterReader.damaged(warning);
        }
    }

    @Override
    public void close() throws IOException {
        reader.dispose();
        stream.close();
    }
}
