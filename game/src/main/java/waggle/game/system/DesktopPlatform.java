package waggle.game.system;

import java.util.Arrays;
import java.util.Optional;
import java.util.Set;

/** An operating system and processor for which a zip of Waggle is built. */
public enum DesktopPlatform {
    WINDOWS_X64("windows-x64", "win"),
    MACOS_X64("macos-x64", "mac"),
    MACOS_AARCH64("macos-aarch64", "mac-aarch64"),
    LINUX_X64("linux-x64", "linux");

    private final String id;
    private final String javaFxClassifier;

    DesktopPlatform(String id, String javaFxClassifier) {
        this.id = id;
        this.javaFxClassifier = javaFxClassifier;
    }

    public static boolean isMac() {
        return System.getProperty("os.name", "").startsWith("Mac");
    }

    /** The platform of a Java with these {@code os.name} and {@code os.arch} properties. */
    public static Optional<DesktopPlatform> of(String osName, String osArch) {
        String system = osName.startsWith("Windows")
                ? "windows"
                : osName.startsWith("Mac") ? "macos" : osName.startsWith("Linux") ? "linux" : osName;
        String id = system + "-" + (Set.of("amd64", "x86_64").contains(osArch) ? "x64" : osArch);
        return Arrays.stream(values())
                .filter(platform -> platform.id.equals(id))
                .findFirst();
    }

    /** The platform that one of JavaFX's jars is for, by the jar's name. */
    static Optional<DesktopPlatform> ofJar(String name) {
        return Arrays.stream(values())
                .filter(platform -> name.endsWith("-" + platform.javaFxClassifier + ".jar"))
                .findFirst();
    }

    /** A one-line message for the user if JavaFX's jar is for a different platform from the Java that runs it. */
    static Optional<String> mismatch(String javaFxJar, String osName, String osArch, String version) {
        Optional<DesktopPlatform> running = of(osName, osArch);
        return ofJar(javaFxJar)
                .filter(built -> !running.equals(Optional.of(built)))
                .map(built -> "This copy of Waggle is for " + built.id + ". "
                        + running.map(platform -> "This Java needs " + platform.zipName(version) + ".")
                                .orElse("There is no zip for a Java on " + osName + " " + osArch + "."));
    }

    public String zipName(String version) {
        return "waggle-" + version + "-" + id + ".zip";
    }

    public String javaFxClassifier() {
        return javaFxClassifier;
    }
}
