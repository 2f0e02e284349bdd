package waggle.tooling.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.Arrays;
import waggle.levels.io.FileKinds;
import waggle.levels.io.Ownership;
import waggle.levels.io.SafeFiles;
import waggle.levels.io.Sha256;
import waggle.tooling.pack.format.Manifest;

/**
 * A page whose last line is a comment with the hash of all that comes before it. That shows, with no cache and to any
 * version of Waggle, that Waggle wrote the page and that nobody has edited it since.
 */
public final class MarkedPage {
    /** An empty file counts too, because a power cut can leave one and it holds nothing to lose. */
    public static final Ownership OWNERSHIP = Ownership.provenBy(file -> {
        if (!FileKinds.isFile(file, LinkOption.NOFOLLOW_LINKS)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return Files.size(file) == 0 || isMarked(in);
        }
    });

    private static final String MARK = "<!-- Made by Waggle, which replaces this page unless it was edited. %s -->\n";
    private static final int MARK_BYTES = MARK.length() - "%s".length() + Manifest.HASH_DIGITS;
    private static final int BUFFER_BYTES = 1 << 16;

    private MarkedPage() {}

    /** Writes a page, which must hold no carriage return, and then its mark. */
    public static void write(OutputStream out, SafeFiles.ContentWriter page) throws IOException {
        MessageDigest digest = Sha256.newDigest();
        page.writeTo(new DigestOutputStream(out, digest));
        out.write(mark(digest));
    }

    public static byte[] bytes(String page) throws IOException {
        var bytes = new ByteArrayOutputStream();
        write(bytes, out -> out.write(page.getBytes(UTF_8)));
        return bytes.toByteArray();
    }

    /** Carriage returns are skipped, because Git on Windows adds them to a site that is cloned. */
    public static boolean isMarked(InputStream in) throws IOException {
        MessageDigest digest = Sha256.newDigest();
        byte[] read = new byte[BUFFER_BYTES];
        byte[] kept = new byte[BUFFER_BYTES + MARK_BYTES];
        int length = 0;
        for (int count = in.read(read); count >= 0; count = in.read(read)) {
            for (int i = 0; i < count; i++) {
                if (read[i] != '\r') {
                    kept[length++] = read[i];
                }
            }
            int beforeMark = Math.max(0, length - MARK_BYTES);
            digest.update(kept, 0, beforeMark);
            length -= beforeMark;
            System.arraycopy(kept, beforeMark, kept, 0, length);
        }
        return Arrays.equals(kept, 0, length, mark(digest), 0, MARK_BYTES);
    }

    private static byte[] mark(MessageDigest digest) {
        return MARK.formatted(Sha256.toHex(digest).substring(0, Manifest.HASH_DIGITS))
                .getBytes(UTF_8);
    }
}
