package waggle.tooling.cli;

import java.util.Optional;

/** A service that asks Windows for this process's command line. It needs native code, which only the game has. */
public interface WindowsCommandLine {
    /** The whole line, with the program's name. It is empty if the native code cannot be loaded. */
    Optional<String> read();
}
