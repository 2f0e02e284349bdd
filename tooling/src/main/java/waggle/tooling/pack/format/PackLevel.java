package waggle.tooling.pack.format;

import java.nio.file.Path;

/**
 * One level of an open pack.
 *
 * @param source its path in the pack's source folder, which is its identity from version to version
 * @param file where to read it while the pack is open; its assets are relative to this
 */
public record PackLevel(String source, Path file) {}
