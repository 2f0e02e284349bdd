package waggle.levels.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** A file's characters, decoded from whichever Unicode encoding it is in. */
final class SourceText {
    private static final char BYTE_ORDER_MARK = 0xfeff;

    final char[] chars;
    final int start;
    final int end;

    private SourceText(char[] chars, int end) {
        this.chars = chars;
        this.end = end;
        int first = 0;
        while (first < end && chars[first] == BYTE_ORDER_MARK) {
            first++;
        }
        start = first;
    }

    static SourceText decode(byte[] bytes) throws FatalParseException {
        Charset charset = charset(bytes);
        CharBuffer text = CharBuffer.allocate(bytes.length);
        CoderResult result = charset.newDecoder().decode(ByteBuffer.wrap(bytes), text, true);
        SourceText source = new SourceText(text.array(), text.position());
        if (result.isError()) {
            throw new FatalParseException(
                    ProblemCode.INVALID_ENCODING,
                    source.locationOf(source.end),
                    "this is not " + charset.name()
                            + " text: the file may be in a legacy code page, or damaged. Save it as UTF-8");
        }
        return source;
    }

    /** Decodes text for display. Invalid bytes become replacement characters. */
    static String decodeLeniently(byte[] bytes) {
        return new String(bytes, charset(bytes)).replace(String.valueOf(BYTE_ORDER_MARK), "");
    }

    // JSON starts with an ASCII character or a byte-order mark, so the first bytes tell the encoding.
    private static Charset charset(byte[] bytes) {
        if (bytes.length < 4) {
            return UTF_8;
        }
        int head = ByteBuffer.wrap(bytes).getInt();
        if (head >>> 16 == 0) {
            return Charset.forName("UTF-32BE");
        } else if ((head & 0xffff) == 0) {
            return Charset.forName("UTF-32LE");
        } else if (head >>> 16 == 0xfeff || bytes[0] == 0) {
            return StandardCharsets.UTF_16BE;
        }
        return head >>> 16 == 0xfffe || bytes[1] == 0 ? StandardCharsets.UTF_16LE : UTF_8;
    }

    /** The value in <code>{"key": "value"</code> at an offset, or "" if something else is there. */
    String leadingValue(int brace, String quotedKey) {
        int from = skipToken(skipToken(skipToken(brace + 1, quotedKey), ":"), "\"");
        int to = from;
        while (to < end && chars[to] != '"') {
            to++;
        }
        return new String(chars, from, to - from);
    }

    private int skipToken(int offset, String token) {
        int at = offset;
        while (at < end && chars[at] <= ' ') {
            at++;
        }
        for (int i = 0; i < token.length(); i++) {
            if (at == end || chars[at++] != token.charAt(i)) {
                return end;
            }
        }
        return at;
    }

    /** Call this only on text that has parsed, because there a slash outside a string can only start a comment. */
    boolean hasComments() {
        return hasCommentOpening() && hasSlashOutsideStrings();
    }

    /**
     * A quick first test. Few files contain a comment opener, and this loop is several times as fast as the one that
     * keeps track of strings.
     */
    private boolean hasCommentOpening() {
        for (int i = start; i + 1 < end; i++) {
            if (chars[i] == '/' && (chars[i + 1] == '/' || chars[i + 1] == '*')) {
                return true;
            }
        }
        return false;
    }

    private boolean hasSlashOutsideStrings() {
        boolean inString = false;
        for (int i = start; i < end; i++) {
            char c = chars[i];
            if (c == '\\') {
                i++;
            } else if (c == '"') {
                inString = !inString;
            } else if (c == '/' && !inString) {
                return true;
            }
        }
        return false;
    }

    /** The lines that open a merge conflict or, if it has no opening marker, the first other marker. */
    List<SourceLocation> conflictMarkers() {
        List<SourceLocation> markers = new ArrayList<>();
        int line = 1;
        for (int i = start; i < end && markers.size() < JsonInput.MAX_PROBLEMS; i++) {
            boolean lineStart = i == start || isLineEnd(i - 1);
            if (lineStart
                    && (isConflictMarker(i, '<')
                            || (markers.isEmpty() && (isConflictMarker(i, '=') || isConflictMarker(i, '>'))))) {
                markers.add(new SourceLocation(line, 1));
            }
            line += isLineEnd(i) ? 1 : 0;
        }
        return markers;
    }

    private boolean isConflictMarker(int from, char marker) {
        int to = from;
        while (to < end && to < from + 7 && chars[to] == marker) {
            to++;
        }
        return to == from + 7;
    }

    private boolean isLineEnd(int at) {
        return chars[at] == '\n' || (chars[at] == '\r' && (at + 1 == end || chars[at + 1] != '\n'));
    }

    private SourceLocation locationOf(int offset) {
        int line = 1;
        int lineStart = start;
        for (int i = start; i < offset; i++) {
            if (isLineEnd(i)) {
                line++;
                lineStart = i + 1;
            }
        }
        return new SourceLocation(line, offset - lineStart + 1);
    }
}
