package waggle.game.app;

import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.lwjgl.system.APIUtil;
import org.lwjgl.system.Configuration;
import org.lwjgl.system.JNI;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.system.SharedLibrary;
import waggle.tooling.cli.WindowsCommandLine;

/** Calls {@code GetCommandLineW} through LWJGL, which the game already includes for gamepads. */
public final class NativeWindowsCommandLine implements WindowsCommandLine {
    /** For {@link java.util.ServiceLoader}. */
    public NativeWindowsCommandLine() {}

    @Override
    public Optional<String> read() {
        try {
            Configuration.DEBUG_STREAM.set(
                    new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8));
            try (SharedLibrary kernel = APIUtil.apiCreateLibrary("kernel32")) {
                long function = APIUtil.apiGetFunctionAddress(kernel, "GetCommandLineW");
                return Optional.of(MemoryUtil.memUTF16(JNI.callP(function)));
            }
        } catch (LinkageError | RuntimeException unavailable) {
            return Optional.empty();
        }
    }
}
