package waggle.game.system.job;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.logging.ErrorManager;
import java.util.logging.FileHandler;
import java.util.logging.Formatter;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import org.jspecify.annotations.Nullable;
import waggle.levels.format.PlainText;
import waggle.tooling.version.AppVersion;

/** The small, rotating log of a program's failures. Nothing touches the disk until the first failure. */
public final class ErrorLog {
    static final int ROTATE_AT_BYTES = 128 * 1024;
    private static final int FILES = 2;
    private static final int MAX_CAUSES = 8;
    private static final int MAX_FRAMES = 30;
    private static final int MAX_MESSAGE_LENGTH = 500;
    private static final int MAX_COUNTED_FAILURES = 200;

    private static volatile @Nullable ErrorLog current;

    private final Path folder;
    private final String program;

    /** How often each failure has happened, keyed by its class and its stack trace. */
    private final Map<List<?>, Integer> counts = new HashMap<>();

    private boolean writable;

    ErrorLog(Path home, String program) {
        folder = home.resolve("logs");
        this.program = program;
    }

    /** From now on, this process logs under {@code home}, in files that are named after {@code program}. */
    public static void start(Path home, String program) {
        current = new ErrorLog(home, program);
    }

    /** Logs nothing more. */
    static void stop() {
        current = null;
    }

    /** The file with the newest entries, which may not exist yet. Empty if this process keeps no log. */
    public static Optional<Path> location() {
        return Optional.ofNullable(current).map(ErrorLog::file);
    }

    /** Returns the file that holds the failure, if there is one. */
    static Optional<Path> record(Throwable failure) {
        ErrorLog log = current;
        if (log == null && isUnchecked(failure)) {
            // A test, a benchmark or a screenshot keeps no log.
            failure.printStackTrace();
        }
        return log != null && log.write(failure) ? Optional.of(log.file()) : Optional.empty();
    }

    static boolean isUnchecked(Throwable failure) {
        return failure instanceof RuntimeException || failure instanceof Error;
    }

    Path file() {
        return folder.resolve(program + "-0.log");
    }

    /**
     * A repeated failure is written the 1st, 10th, 100th time and so on, so that it does not push others out of the
     * log.
     */
    synchronized boolean write(Throwable failure) {
        try {
            if (counts.size() >= MAX_COUNTED_FAILURES) {
                counts.clear();
            }
            // A checked exception's message is part of the key, because one place in the code reports many files or
            // hosts.
            List<?> key = List.of(
                    failure.getClass(),
                    frames(failure),
                    isUnchecked(failure) ? "" : String.valueOf(failure.getMessage()));
            int count = counts.merge(key, 1, Integer::sum);
            if (Integer.toString(count).matches("10*") || (writable && Files.notExists(file()))) {
                String entry = entry(failure, count);
                writable = append(entry);
                if (!writable && isUnchecked(failure)) {
                    System.err.print(entry);
                }
            }
            return writable;
        } catch (RuntimeException | Error noEntry) {
            // Memory may still be short. The user is still told of the original failure.
            return false;
        }
    }

    private static List<StackTraceElement> frames(Throwable failure) {
        return Arrays.stream(failure.getStackTrace()).limit(MAX_FRAMES).toList();
    }

    private String entry(Throwable failure, int count) {
        List<String> lines = new ArrayList<>();
        lines.add("%s Waggle %s, Java %s, %s %s, process %s, thread %s%s"
                .formatted(
                        Instant.now(),
                        AppVersion.number(),
                        Runtime.version(),
                        System.getProperty("os.name"),
                        System.getProperty("os.arch"),
                        ProcessHandle.current().pid(),
                        Thread.currentThread().getName(),
                        count == 1 ? "" : ", " + count + " times so far"));
        var redactor = SecretRedactor.ofThisProcess();
        Throwable cause = failure;
        for (int depth = 0; cause != null && depth < MAX_CAUSES; depth++, cause = cause.getCause()) {
            String message = redactor.redact(cause.toString());
            lines.add((depth == 0 ? "" : "Caused by: ")
                    + PlainText.of(message.substring(0, Math.min(message.length(), MAX_MESSAGE_LENGTH))));
            frames(cause).forEach(frame -> lines.add("\tat " + frame));
        }
        return String.join(System.lineSeparator(), lines)
                + System.lineSeparator().repeat(2);
    }

    private boolean append(String entry) {
        try {
            appendWithHandler(entry);
            return true;
        } catch (IOException unwritable) {
            return false;
        }
    }

    /**
     * The file is open only while one entry is written, so two processes can share it. If both write at the same
     * instant, the handler's lock sends the second entry to a numbered file beside it.
     */
    private void appendWithHandler(String entry) throws IOException {
        Files.createDirectories(folder);
        // A handler that does not append rotates first, so the newest entry is always in the file that the user is told
        // of.
        boolean hasRoom = file().toFile().length() < ROTATE_AT_BYTES;
        String pattern = folder.toString().replace("%", "%%") + "/" + program + "-%g.log";
        var handler = new FileHandler(pattern, 0, FILES, hasRoom);
        var failed = new AtomicBoolean();
        try {
            handler.setEncoding("UTF-8");
            handler.setErrorManager(new ErrorManager() {
                @Override
                public synchronized void error(String message, Exception cause, int code) {
                    failed.set(true);
                }
            });
            handler.setFormatter(new Formatter() {
                @Override
                public String format(LogRecord logRecord) {
                    return logRecord.getMessage();
                }
            });
            handler.publish(new LogRecord(Level.SEVERE, entry));
        } finally {
            handler.close();
        }
        if (failed.get()) {
            throw new IOException("the log cannot be written");
        }
    }
}
