package waggle.editor.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import waggle.game.system.DesktopPlatform;

@EnabledIfSystemProperty(named = PlatformZip.FOLDER_PROPERTY, matches = ".+")
class PlatformZipsIT {
    private static final int ELF_MAGIC = 0x464c457f;
    private static final int ELF_X64 = 0x3e;
    private static final int MACH_O_MAGIC = 0xfeedfacf;
    private static final int MACH_O_X64 = 0x01000007;
    private static final int MACH_O_ARM64 = 0x0100000c;
    private static final int DOS_MAGIC = 0x5a4d;
    private static final short PE_X64 = (short) 0x8664;

    @ParameterizedTest
    @EnumSource
    void everyNativeLibraryIsForTheZipsSystemAndProcessor(DesktopPlatform platform) throws IOException {
        try (var zip = new PlatformZip(platform)) {
            List<String> names = new ArrayList<>();
            for (String jar : zip.jars()) {
                zip.entries(jar, PlatformZip.NATIVE_LIBRARY).forEach((name, bytes) -> {
                    names.add(name);
                    assertThat(platformOf(bytes)).as("%s in %s", name, jar).contains(platform);
                });
            }
            assertThat(names).anyMatch(name -> name.contains("glass.")).anyMatch(name -> name.contains("prism_sw."));
            assertThat(names).filteredOn(name -> name.contains("lwjgl.")).hasSize(1);
            assertThat(names).filteredOn(name -> name.contains("SDL3.")).hasSize(1);
            assertThat(zip.jars())
                    .filteredOn(jar -> jar.startsWith("javafx-"))
                    .allMatch(jar -> jar.endsWith("-" + platform.javaFxClassifier() + ".jar"))
                    .map(jar -> jar.split("-", -1)[1])
                    .containsExactlyInAnyOrder("base", "graphics", "controls");
        }
    }

    /** Every zip has both, so that a wrong download can say which zip is the right one. */
    @ParameterizedTest
    @EnumSource
    void theLaunchersHaveTheirSystemsLineEndsAndCanBeRun(DesktopPlatform platform) throws IOException {
        try (var zip = new PlatformZip(platform)) {
            assertThat(zip.text("bin/waggle"))
                    .startsWith("#!/bin/sh\n")
                    .doesNotContain("\r")
                    .contains("waggle.tooling.cli.Main");
            assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(zip.path("bin/waggle"))))
                    .isEqualTo("rwxr-xr-x");
            assertThat(zip.text("bin/waggle.cmd"))
                    .startsWith("@echo off\r\n")
                    .doesNotContainPattern("[^\r]\n")
                    .isASCII()
                    .contains("waggle.tooling.cli.Main");
            assertThat(zip.jars())
                    .filteredOn(jar -> jar.startsWith("waggle-"))
                    .map(jar -> jar.split("-", -1)[1])
                    .containsExactlyInAnyOrder("levels", "tooling", "game", "web", "editor");
        }
    }

    /** Reads the header of an ELF, Mach-O or PE file. */
    private static Optional<DesktopPlatform> platformOf(byte[] library) {
        ByteBuffer header = ByteBuffer.wrap(library).order(ByteOrder.LITTLE_ENDIAN);
        if (header.getInt(0) == ELF_MAGIC && header.getShort(18) == ELF_X64) {
            return Optional.of(DesktopPlatform.LINUX_X64);
        } else if (header.getInt(0) == MACH_O_MAGIC && header.getInt(4) == MACH_O_X64) {
            return Optional.of(DesktopPlatform.MACOS_X64);
        } else if (header.getInt(0) == MACH_O_MAGIC && header.getInt(4) == MACH_O_ARM64) {
            return Optional.of(DesktopPlatform.MACOS_AARCH64);
        } else if (header.getShort(0) == DOS_MAGIC && header.getShort(header.getInt(0x3c) + 4) == PE_X64) {
            return Optional.of(DesktopPlatform.WINDOWS_X64);
        }
        return Optional.empty();
    }
}
