package waggle.tooling.web;

import static java.nio.charset.StandardCharsets.UTF_8;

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
 * A page that starts with a comment that says what it is, and ends with the hash of all before. That shows, with no
 * cache and to any version of Waggle, that Waggle wrote the page and that nobody has edited it since. The marks are a
 * stored format, so they must not change.
 */
public enum MarkedPage {
    PLAYER("web player"),
    PACK("page of a pack");

    private static final String END_TAG = "</html>";
    private static final String END = "<!-- %s -->\n" + END_TAG + "\n";
    private static final int END_BYTES = END.length() - "%s".length() + Manifest.HASH_DIGITS;
    private static final int BUFFER_BYTES = 1 << 16;

    private final String start;

    MarkedPage(String what) {
        start = "<!DOCTYPE html>\n<!-- Waggle made this " + what + ", and replaces it unless it was edited. -->\n";
    }

    /** {@code page} writes all that comes between the doctype and {@code </html>}, with no carriage return. */
    public void write(OutputStream out, SafeFiles.ContentWriter page) throws IOException {
        MessageDigest digest = Sha256.newDigest();
        var hashed = new DigestOutputStream(out, digest);
        hashed.write(start.getBytes(UTF_8));
        page.writeTo(hashed);
        out.write(end(digest));
    }

    public Ownership ownership() {
        return Ownership.provenBy(file -> {
            if (!FileKinds.isFile(file, LinkOption.NOFOLLOW_LINKS)) {
                return false;
            }
            try (InputStream in = Files.newInputStream(file)) {
                return isUnedited(in);
            }
        });
    }

    /**
     * A page that was cut short, as by a power cut, counts as unedited. Carriage returns are skipped, because Git on
     * Windows adds them to a site that is cloned.
     */
    public boolean isUnedited(InputStream in) throws IOException {
        MessageDigest digest = Sha256.newDigest();
        byte[] read = new byte[BUFFER_BYTES];
        byte[] kept = new byte[BUFFER_BYTES + END_BYTES];
        int length = 0;
        int startMatched = 0;
        int tagMatched = 0;
        for (int count = in.read(read); count >= 0; count = in.read(read)) {
            for (int i = 0; i < count; i++) {
                byte next = read[i];
                if (next == '\r') {
                    continue;
                } else if (startMatched < start.length() && next != start.charAt(startMatched++)) {
                    return false;
                } else if (tagMatched < END_TAG.length()) {
                    tagMatched = next == '<' ? 1 : next == END_TAG.charAt(tagMatched) ? tagMatched + 1 : 0;
                }
                kept[length++] = next;
            }
            int beforeEnd = Math.max(0, length - END_BYTES);
            digest.update(kept, 0, beforeEnd);
            length -= beforeEnd;
            System.arraycopy(kept, beforeEnd, kept, 0, length);
        }
        return tagMatched < END_TAG.length() || Arrays.equals(kept, 0, length, end(digest), 0, END_BYTES);
    }

    private static byte[] end(MessageDigest digest) {
        return END.formatted(Sha256.toHex(digest).substring(0, Manifest.HASH_DIGITS))
                .getBytes(UTF_8);
    }
}
