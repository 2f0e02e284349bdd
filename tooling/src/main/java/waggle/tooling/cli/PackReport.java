package waggle.tooling.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import waggle.levels.format.JsonObjectBuilder;
import waggle.levels.format.Plurals;
import waggle.levels.format.Problem;
import waggle.tooling.catalog.index.ByteSize;
import waggle.tooling.pack.build.PackResult;

/** Prints a build's result: its problems and a summary line, or one line of JSON. */
final class PackReport {
    private static final int MAX_LISTED_FILES = 3;

    private final Terminal terminal;
    private final boolean json;
    private final boolean quiet;

    PackReport(Terminal terminal, boolean json, boolean quiet) {
        this.terminal = terminal;
        this.json = json;
        this.quiet = quiet;
    }

    void print(PackResult result) {
        if (json) {
            terminal.print(toJson(result));
            return;
        }
        List<Problem> errors = new ArrayList<>();
        List<Problem> warnings = new ArrayList<>();
        for (Problem problem : result.problems()) {
            (problem.isError() ? errors : warnings).add(problem);
        }
        // Errors are printed last, so that warnings do not scroll them off the screen.
        terminal.report(quiet ? List.of() : warnings);
        terminal.report(errors);
        if (!quiet) {
            String warningCount = warnings.isEmpty() ? "" : ", " + Plurals.count(warnings.size(), "warning");
            terminal.printLine(
                    result.ok()
                            ? summary(result) + warningCount
                            : "Not packed: " + Plurals.count(errors.size(), "error") + warningCount);
        }
    }

    /** The names of a few rebuilt files, or else their number. */
    static String summaryOf(List<String> rebuilt) {
        return rebuilt.isEmpty()
                ? "nothing"
                : rebuilt.size() <= MAX_LISTED_FILES
                        ? String.join(", ", rebuilt)
                        : Plurals.count(rebuilt.size(), "file");
    }

    /** The JSON of the commands that build a site. {@code output} is null after an error. */
    static JsonObjectBuilder siteJson(@Nullable Path output, List<String> rebuilt, List<Problem> problems) {
        return new JsonObjectBuilder()
                .put("ok", output != null)
                .put(
                        "output",
                        output == null
                                ? null
                                : output.toAbsolutePath().normalize().toString())
                .put("rebuilt", rebuilt)
                .put("problems", Terminal.toJsonList(problems));
    }

    /** The last line of a site's build that failed. */
    static String notBuilt(List<Problem> problems) {
        return "Not built: "
                + Plurals.count(problems.stream().filter(Problem::isError).count(), "error");
    }

    private static String summary(PackResult result) {
        int reused = Math.max(
                0, result.levels() + result.assets() + 1 - result.rebuilt().size());
        return result.output() + ": rebuilt " + summaryOf(result.rebuilt()) + "; reused "
                + Plurals.count(reused, "file") + "; " + ByteSize.text(result.bytes()) + ", fingerprint "
                + result.fingerprint();
    }

    private static JsonObjectBuilder toJson(PackResult result) {
        return new JsonObjectBuilder()
                .put("ok", result.ok())
                .put(
                        "output",
                        result.output() == null
                                ? null
                                : result.output().toAbsolutePath().normalize().toString())
                .put("fingerprint", result.fingerprint())
                .put("rebuilt", result.rebuilt())
                .put("problems", Terminal.toJsonList(result.problems()));
    }
}
