package waggle.levels.io;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** File names that every platform can store. The rules are those of Windows, which is the strictest. */
public final class PortableNames {
    private static final String ILLEGAL_CHARACTERS = "<>:\"|?*\\";
    private static final Set<String> DEVICES = Set.of("con", "prn", "aux", "nul", "conin$", "conout$");
    private static final String PORT_NUMBERS = "0123456789¹²³";

    private PortableNames() {}

    /** Returns why Windows cannot store a {@code /}-separated relative path. The text is written to follow the path. */
    public static Optional<String> problem(String path) {
        for (String name : path.split("/", -1)) {
            String cause = name.equals(".") || name.equals("..") ? "" : cause(name);
            if (!cause.isEmpty()) {
                return Optional.of("cannot be a file's name on Windows, " + cause);
            }
        }
        return Optional.empty();
    }

    /** Returns the name unchanged if it is portable, and otherwise a similar name that is. */
    public static String of(String name) {
        StringBuilder portable = new StringBuilder(name);
        for (int i = 0; i < name.length(); i++) {
            if (isIllegal(name.charAt(i)) || (i == name.length() - 1 && hasIllegalEnd(name))) {
                portable.setCharAt(i, '_');
            }
        }
        return isDevice(portable.toString()) ? "_" + portable : portable.toString();
    }

    private static String cause(String name) {
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (isIllegal(c)) {
                return "which does not allow " + (c < ' ' ? "control characters" : "the character " + c);
            }
        }
        if (isDevice(name)) {
            return "where " + stem(name) + " is a device";
        }
        return hasIllegalEnd(name) ? "which drops a dot or a space from the end" : "";
    }

    private static boolean isIllegal(char c) {
        return c < ' ' || ILLEGAL_CHARACTERS.indexOf(c) >= 0;
    }

    private static boolean hasIllegalEnd(String name) {
        return name.endsWith(".") || name.endsWith(" ");
    }

    /** Windows reserves a device name, such as NUL, even when it has an extension. */
    private static boolean isDevice(String name) {
        String stem = stem(name).toLowerCase(Locale.ROOT);
        boolean port = stem.length() == 4 && (stem.startsWith("com") || stem.startsWith("lpt"));
        return port ? PORT_NUMBERS.indexOf(stem.charAt(3)) >= 0 : DEVICES.contains(stem);
    }

    private static String stem(String name) {
        int dot = name.indexOf('.');
        return (dot < 0 ? name : name.substring(0, dot)).stripTrailing();
    }
}
