package waggle.tooling.cli;

import java.util.ArrayList;
import java.util.List;
import waggle.levels.format.JsonObjectBuilder;
import waggle.levels.format.Problem;
import waggle.tooling.pack.PackResult;

/** Prints a build's result: its problems and a summary line, or one line of JSON. */
final class PackReport {
    private static final int MAX_LISTED_FILES = 3;
    private static final double THOUSAND = 1000;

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
            String warningCount = warnings.isEmpty() ? "" : ", " + Terminal.count(warnings.size(), "warning");
            terminal.printLine(
                    result.ok()
                            ? summary(result) + warningCount
                            : "Not packed: " + Terminal.count(errors.size(), "error") + warningCount);
        }
    }

    private static String summary(PackResult result) {
        List<String> rebuilt = new ArrayList<>(result.rebuilt());
        int reused = Math.max(0, result.levels() + result.assets() + 1 - rebuilt.size());
        String rebuiltFiles = rebuilt.isEmpty()
                ? "nothing"
                : rebuilt.size() <= MAX_LISTED_FILES
                        ? String.join(", ", rebuilt)
                        : Terminal.count(rebuilt.size(), "file");
        return result.output() + ": rebuilt " + rebuiltFiles + "; reused " + Terminal.count(reused, "file") + "; "
                + size(result.bytes()) + ", fingerprint " + result.fingerprint();
    }

    private static String size(long bytes) {
        double amount = bytes / THOUSAND;
        int unit = 0;
        for (; amount >= THOUSAND; unit++) {
            amount /= THOUSAND;
        }
        return Math.round(amount * 10) / 10.0 + " " + "kMG".charAt(unit) + "B";
    }

    private static JsonObjectBuilder toJson(PackResult result) {
        List<JsonObjectBuilder> problems = new ArrayList<>();
        for (Problem problem : result.problems()) {
            problems.add(problem.toJson());
        }
        return new JsonObjectBuilder()
                .put("ok", result.ok())
                .put(
                        "output",
                        result.output() == null
                                ? null
                                : result.output().toAbsolutePath().normalize().toString())
                .put("fingerprint", result.fingerprint())
                .put("rebuilt", result.rebuilt())
                .put("problems", problems);
    }
}
