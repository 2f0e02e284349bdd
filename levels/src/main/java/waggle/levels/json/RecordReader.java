package waggle.levels.json;

import com.fasterxml.jackson.core.JsonLocation;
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
import waggle.levels.model.Form;
import waggle.levels.model.Limits;
import waggle.levels.model.Part;
import waggle.levels.storage.FileErrors;

/** Reads any described record from a file. Nothing in the file makes it throw: faults come back as problems. */
public final class RecordReader {
    private RecordReader() {}

    public static <T extends Part> Parsed<T> read(Path file, Class<T> type) {
        try (InputStream in = Files.newInputStream(file)) {
            return read(in.readNBytes(Limits.FILE_BYTES + 1), file.toString(), type);
        } catch (IOException e) {
            return Parsed.refused(Problem.error(file.toString(), "cannot be read: " + FileErrors.cause(e)));
        }
    }

    /** Reads bytes; {@code file} is the name that problems give. */
    public static <T extends Part> Parsed<T> read(byte[] bytes, String file, Class<T> type) {
        if (bytes.length > Limits.FILE_BYTES) {
            return Parsed.refused(Problem.error(file, "larger than 16 MB, which is the limit"));
        }
        try {
            SourceText text = SourceText.decode(bytes);
            Input input = new Input(text, file);
            T draft = type.cast(readRoot(input, text, file, Form.of(type)));
            return new Parsed<>(file, draft, input.problems, draft != null && text.hasComments(), input.places);
        } catch (Refusal e) {
            return Parsed.refused(e.problem(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e); // Nothing is read from a device here.
        }
    }

    private static @Nullable Part readRoot(Input input, SourceText text, String file, Form form) throws IOException {
        JsonParser parser = input.parser;
        try {
            if (text.end > text.start && text.chars[text.start] == '`') {
                throw new Refusal(Place.START, "this is a Markdown code block: delete the ``` lines round the JSON");
            }
            JsonToken first = parser.nextToken();
            if (first != JsonToken.START_OBJECT) {
                throw new Refusal(
                        input.place(), first == null ? "the file is empty" : "the file must be one object in { }");
            }
            Part part = new Binder(input).part(form, "", Binder.FORMAT, input.place());
            if (parser.nextToken() != null) {
                input.error(input.place(), "more text follows the closing }");
            }
            return part;
        } catch (Refusal e) {
            input.problems.add(e.problem(file));
        } catch (JsonProcessingException e) {
            List<Place> conflicts = text.conflictMarks();
            conflicts.forEach(mark -> input.problems.add(
                    Problem.error(file, mark, "merge-conflict marks: keep one side and delete the marks")));
            if (conflicts.isEmpty()) {
                JsonLocation location = e.getLocation() == null ? parser.currentLocation() : e.getLocation();
                input.problems.add(Problem.error(file, Input.place(location), SyntaxErrors.describe(e)));
            }
        } finally {
            parser.close();
        }
        return null;
    }
}
