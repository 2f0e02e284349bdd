package waggle.game.player.library;

import java.util.List;
import waggle.levels.format.ParseResult;
import waggle.levels.format.Problem;

/** A level, pack or replay that cannot be played, with every fault that was found. */
public final class LoadException extends Exception {
    private static final long serialVersionUID = 1L;

    private final transient List<Problem> problems;

    public LoadException(List<Problem> problems) {

        this.problems = List.copyOf(problems);
    }

    /** The parsed value. Throws if parsing failed. */
    public static <T> T valueOrThrow(ParseResult<T> parsed) throws LoadException {
        return parsed.value().orElseThrow(() -> new LoadException(parsed.problems()));
    }

    private static String summary(Problem problem) {
        String file = problem.file().replaceAll(".*[/\\\\]", "");
        return file + (problem.line() > 1 ? ", line " + problem.line() : "") + ": " + problem.message();
    }

    /** The first error, in one line for the screen. */
    @Override
    public String getMessage() {
        return summary(problems.stream().filter(Problem::isError).findFirst().orElseThrow());
    }

    public List<Problem> problems() {
        return problems;
    }
}
