package waggle.tooling.media;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** The kinds of file that a level may refer to. A file's content decides its type, never its name. */
public enum AssetType {
    PNG(true, ".png"),
    JPEG(true, ".jpg", ".jpeg"),
    GIF(true, ".gif"),
    WEBP(true, ".webp"),
    SVG(true, ".svg"),
    WAV(false, ".wav"),
    MP3(false, ".mp3"),
    OGG(false, ".ogg", ".oga");

    /** Some programs pad the start of an MP3 with zeros. */
    public static final int MAX_LEADING_ZEROS = 1 << 20;

    private static final int HEADER_BYTES = 64;

    /** A byte order mark, or white space and a tag, in any encoding that an XML parser detects. */
    private static final Pattern XML = Pattern.compile("\357\273\277|\377\376|\0*+\376\377|Lo\247\224|\0{0,3}+[<\\s]");

    private final boolean image;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> extensions;

    AssetType(boolean image, String... extensions) {
        this.image = image;
        this.extensions = List.of(extensions);
    }

    public static AssetType of(Path file) throws IOException {
        try (var in = new BufferedInputStream(Files.newInputStream(file), HEADER_BYTES)) {
            return of(in);
        }
    }

    /**
     * Detects the type from the start of a stream, without consuming any of it.
     *
     * @throws AssetException if the content is not of a usable type
     */
    public static AssetType of(BufferedInputStream in) throws IOException {
        in.mark(HEADER_BYTES);
        String header = new String(in.readNBytes(HEADER_BYTES), StandardCharsets.ISO_8859_1);
        in.reset();
        if (header.startsWith("\211PNG\r\n\032\n")) {
            return PNG;
        } else if (header.startsWith("\377\330\377")) {
            return JPEG;
        } else if (header.startsWith("GIF87a") || header.startsWith("GIF89a")) {
            return GIF;
        } else if (header.startsWith("RIFF") && header.startsWith("WEBPVP8", 8)) {
            return WEBP;
        } else if (header.startsWith("RIFF") && header.startsWith("WAVE", 8)) {
            return WAV;
        } else if (isMp3(in)) {
            return MP3;
        }
        UnsupportedFormats.refuseIfKnown(header);
        if (header.startsWith("OggS")) {
            return OGG;
        } else if (XML.matcher(header).lookingAt()) {
            return SVG;
        }
        throw UnsupportedFormats.unknown();
    }

    private static boolean isMp3(BufferedInputStream in) throws IOException {
        in.mark(MAX_LEADING_ZEROS + 3);
        int first = in.read();
        for (int zeros = 0; first == 0 && zeros < MAX_LEADING_ZEROS; zeros++) {
            first = in.read();
        }
        int second = in.read();
        int third = in.read();
        in.reset();
        // An MP3 starts with an ID3 tag, or with a frame header: eleven set bits, any MPEG version, and layer III.
        return (first == 'I' && second == 'D' && third == '3') || (first == 0xff && (second & 0xe6) == 0xe2);
    }

    public boolean isImage() {
        return image;
    }

    /** The usual file name extensions of this type, in lower case, with the most common first. */
    public List<String> extensions() {
        return extensions;
    }
}
