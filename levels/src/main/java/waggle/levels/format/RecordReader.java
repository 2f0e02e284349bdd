package waggle.levels.format;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import waggle.levels.model.FormatLimits;
import waggle.levels.model.JsonRecord;
import waggle.levels.model.RecordDescriptor;

/** Reads a {@link JsonRecord} from a file. Invalid content is returned as problems, never thrown. */
public final class RecordReader {
    private RecordReader() {}

    public static <T extends JsonRecord> ParseResult<T> read(Path file, Class<T> type) {
        try {
            return read(readLimited(file), file.toString(), type);
        } catch (IOException e) {
            return ParseResult.failed(Problem.unreadable(file.toString(), e));
        }
    }

    /** Reads at most one byte more than the size limit, so that an oversized file is detected without being held whole. */
    public static byte[] readLimited(InputStream in) throws IOException {
        return in.readNBytes(FormatLimits.FILE_BYTES + 1);
    }

    public static byte[] readLimited(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return readLimited(in);
        }
    }

    /** Reads bytes; {@code file} is the file name used in problems. */
    public static <T extends JsonRecord> ParseResult<T> read(byte[] bytes, String file, Class<T> type) {
        if (bytes.length > FormatLimits.FILE_BYTES) {
            return ParseResult.failed(
                    Problem.error(ProblemCode.FILE_TOO_LARGE, file, "larger than 16 MB, which is the limit"));
        }
        try {
            SourceText text = SourceText.decode(bytes);
            JsonInput input = new JsonInput(text, file);
            T draft = type.cast(readRoot(input, text, file, RecordDescriptor.of(type)));
            return new ParseResult<>(file, draft, input.problems, draft != null && text.hasComments(), input.sourceMap);
        } catch (FatalParseException e) {
            return ParseResult.failed(e.problem(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e); // Cannot happen: the input is in memory.
        }
    }

    private static @Nullable JsonRecord readRoot(
            JsonInput input, SourceText text, String file, RecordDescriptor descriptor) throws IOException {
        JsonParser parser = input.parser;
        try {
            if (text.end > text.start && text.chars[text.start] == '`') {
                throw new FatalParseException(
                        ProblemCode.MARKDOWN_FENCE,
                        SourceLocation.START,
                        "this is a Markdown code block: delete the ``` lines round the JSON");
            }
            JsonToken first = parser.nextToken();
            if (first == null) {
                throw new FatalParseException(ProblemCode.EMPTY_FILE, input.location(), "the file is empty");
            } else if (first != JsonToken.START_OBJECT) {
                throw new FatalParseException(
                        ProblemCode.NOT_AN_OBJECT, input.location(), "the file must be one object in { }");
            }
            JsonRecord record = new RecordBinder(input).bind(descriptor, "", RecordBinder.FORMAT, input.location());
            if (parser.nextToken() != null) {
                input.error(ProblemCode.TRAILING_TEXT, input.location(), "more text follows the closing }");
            }
            return record;
        } catch (FatalParseException e) {
            input.problems.add(e.problem(file));
        } catch (JsonProcessingException e) {
            List<SourceLocation> conflicts = text.conflictMarkers();
            conflicts.forEach(marker -> input.problems.add(Problem.error(
                    ProblemCode.MERGE_CONFLICT,
                    file,
                    marker,
                    "merge-conflict marks: keep one side and delete the marks")));
            if (conflicts.isEmpty()) {

                input.problems.add(SyntaxErrors.problem(e, parser, file));
            }
        } finally {
            parser.close();
        }
        return null;
    }
}
