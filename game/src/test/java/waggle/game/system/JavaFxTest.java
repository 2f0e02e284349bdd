package waggle.game.system;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class JavaFxTest {
    @Test
    void aMissingDisplayIsRecognised() {
        assertThat(JavaFx.explain(new UnsupportedOperationException("Unable to open DISPLAY")))
                .isEqualTo(JavaFx.NO_DISPLAY);
    }

    @Test
    void aMissingGtkNamesThePackageToInstall() {
        var unloadable = new RuntimeException(new UnsupportedOperationException("Unable to load glass GTK library."));
        var unlinkable = new UnsatisfiedLinkError("libglassgtk3.so: libgtk-3.so.0: cannot open shared object file");

        assertThat(JavaFx.explain(unloadable)).contains("libgtk-3-0").hasLineCount(1);
        assertThat(JavaFx.explain(unlinkable)).contains("libgtk-3-0");
    }

    @Test
    void anyOtherFailureIsStillOneLine() {
        assertThat(JavaFx.explain(new RuntimeException("outer", new IllegalStateException("no pipeline\nat all"))))
                .endsWith("no pipeline");
    }
}
