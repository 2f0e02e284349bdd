package waggle.tooling.cli;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import waggle.levels.flight.ChallengeLink;
import waggle.levels.flight.FlightCode;
import waggle.levels.flight.FlightCodeException;
import waggle.levels.format.ParseResult;
import waggle.levels.format.Problem;
import waggle.levels.format.ProblemCode;
import waggle.levels.format.RecordReader;
import waggle.levels.model.Replay;

/** An argument that gives a flight, either as a replay's file or as a flight code or challenge link. */
public record ReplayArgument(@Nullable Path file, @Nullable ChallengeLink link) {
    /** Lets picocli make the argument. */
    static final class ReplayConverter implements ITypeConverter<ReplayArgument> {
        @Override
        public ReplayArgument convert(String word) {
            return of(word);
        }
    }

    /** A file that exists is always read as a file, whatever its name looks like. */
    static ReplayArgument of(String word) {
        ChallengeLink link =
                exists(word) ? null : ChallengeLink.ofArgument(word).orElse(null);
        return new ReplayArgument(link == null ? Path.of(word) : null, link);
    }

    private static boolean exists(String word) {
        try {
            return Files.exists(Path.of(word));
        } catch (InvalidPathException notAPath) {
            return false;
        }
    }

    /** What a message calls the argument. */
    public String name() {
        return file != null ? file.toString() : "flight code";
    }

    /** Returns the flight, or null after adding an error to {@code problems}. Warnings are added too. */
    public @Nullable Replay read(List<Problem> problems) {
        if (file != null) {
            ParseResult<Replay> parsed = RecordReader.read(file, Replay.class);
            problems.addAll(parsed.problems());
            return parsed.value().orElse(null);
        }
        String code = link == null ? null : link.code();
        if (code == null) {
            problems.add(Problem.error(
                    ProblemCode.INVALID_FLIGHT_CODE,
                    name(),
                    "the link has no flight; in a shell, put it in quotes, because it has a \"&\""));
            return null;
        }
        try {
            return FlightCode.read(code);
        } catch (FlightCodeException refusal) {
            problems.add(
                    refusal.reason() == FlightCodeException.Reason.NEWER_VERSION
                            ? Problem.error(ProblemCode.NEWER_FORMAT, name(), "it needs a newer version of Waggle")
                            : Problem.error(
                                    ProblemCode.INVALID_FLIGHT_CODE, name(), "it was cut short or changed on the way"));
            return null;
        }
    }
}
