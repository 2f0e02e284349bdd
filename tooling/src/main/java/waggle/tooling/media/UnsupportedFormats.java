package waggle.tooling.media;

import java.util.List;
import java.util.regex.Pattern;
import waggle.levels.format.ProblemCode;

/** Recognises common file formats that Waggle cannot use, and says what to convert each to. */
public final class UnsupportedFormats {
    private static final String TO_IMAGE = "convert it to PNG or JPEG";
    private static final String TO_MUSIC = "convert it to Ogg Vorbis, MP3 or WAV";
    private static final String TO_DRAWING = "export it as SVG or PNG";

    /** @param start a regular expression for the file's first bytes */
    private record FileSignature(String start, String name, String remedy) {}

    private static final List<FileSignature> SIGNATURES = List.of(
            new FileSignature(".{4}ftyp(avi[fs]|m[is]f1.*avif)", "an AVIF image", TO_IMAGE),
            new FileSignature(".{4}ftyp(he[iv][cxms]|m[is]f1)", "a HEIC image", TO_IMAGE),
            new FileSignature(".{4}ftypcrx ", "a camera's raw image", TO_IMAGE),
            new FileSignature(".{4}ftypM4[ABP] ", "M4A sound", TO_MUSIC),
            new FileSignature(".{4}ftyp", "MP4 video or M4A sound", TO_MUSIC),
            new FileSignature("II[*+]\0|MM\0[*+]", "a TIFF or raw image", TO_IMAGE),
            new FileSignature("BM.{12}[\14-\174]\0\0\0", "a BMP image", TO_IMAGE),
            new FileSignature("\377\n|\0\0\0\14JXL ", "a JPEG XL image", TO_IMAGE),
            new FileSignature("\377O\377Q|\0\0\0\14jP  ", "a JPEG 2000 image", TO_IMAGE),
            new FileSignature("qoif", "a QOI image", TO_IMAGE),
            new FileSignature("DDS ", "a DDS texture", TO_IMAGE),
            new FileSignature("v/1\1", "an OpenEXR image", TO_IMAGE),
            new FileSignature("8BPS", "a Photoshop (PSD) document", "export it as PNG"),
            new FileSignature("gimp xcf", "a GIMP (XCF) document", "export it as PNG"),
            new FileSignature(".{4}\340\245", "an Aseprite document", "export it as a PNG sprite sheet"),
            new FileSignature("\0\0\1\0[^\0]\0|icns", "an icon file", TO_IMAGE),
            new FileSignature("%PDF", "a PDF or Illustrator document", TO_DRAWING),
            new FileSignature("%!PS|\305\320\323\306", "a PostScript (EPS) document", TO_DRAWING),
            new FileSignature("\37\213", "compressed with gzip, as SVGZ is", "save it as a plain SVG"),
            new FileSignature("PK\3\4", "a zip archive, as Krita's documents are", "unpack it, or export it as PNG"),
            new FileSignature("fLaC|OggS.*\177FLAC", "FLAC sound", TO_MUSIC),
            new FileSignature("OggS.*OpusHead", "Opus sound", TO_MUSIC),
            new FileSignature("OggS.*Speex ", "Speex sound", TO_MUSIC),
            new FileSignature("(RF64|BW64|RIFX).{4}WAVE", "a 64-bit or big-endian WAV", TO_MUSIC),
            new FileSignature("FORM.{4}AIF[FC]", "AIFF sound", TO_MUSIC),
            new FileSignature("caff", "Core Audio (CAF) sound", TO_MUSIC),
            new FileSignature("\377[\360\361\370\371]", "AAC sound", TO_MUSIC),
            new FileSignature("\377[\364\365\374\375]", "MP2 sound", TO_MUSIC),
            new FileSignature("0&\262u", "Windows Media (WMA) sound", TO_MUSIC),
            new FileSignature("\32E\337\243", "WebM or Matroska video", TO_MUSIC),
            new FileSignature("MThd", "a MIDI score", "render it to Ogg Vorbis, MP3 or WAV"));

    private UnsupportedFormats() {}

    /** Throws if a file is empty or in a known unusable format. Each character of {@code header} is one byte of it. */
    public static void refuseIfKnown(String header) throws AssetException {
        if (header.isEmpty()) {
            throw new AssetException(ProblemCode.ASSET_EMPTY, "is empty");
        } else if (header.startsWith("version https://git-lfs")) {
            throw new AssetException(ProblemCode.ASSET_LFS_POINTER, "is only a Git LFS pointer; run git lfs pull");
        }
        for (FileSignature format : SIGNATURES) {
            if (Pattern.compile(format.start(), Pattern.DOTALL).matcher(header).lookingAt()) {
                throw new AssetException(
                        ProblemCode.ASSET_UNSUPPORTED,
                        "is " + format.name() + ", which cannot be used; " + format.remedy());
            }
        }
    }

    static AssetException unknown() {
        List<AssetType> types = List.of(AssetType.values());
        return new AssetException(ProblemCode.ASSET_UNSUPPORTED, "is none of the usable types " + types);
    }
}
