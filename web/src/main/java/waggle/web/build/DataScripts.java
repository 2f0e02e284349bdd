package waggle.web.build;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import waggle.tooling.web.SiteFileNames;
import waggle.web.data.SiteFiles;

/** Wraps a data file's text in the script that hands it to the page, as {@link SiteFiles} describes. */
final class DataScripts {
    private static final String STEM = "level";
    private static final String START = SiteFiles.DATA_CALLBACK + "(\"";
    private static final String END = "\");";

    private DataScripts() {}

    static SiteFile of(String text) {
        return SiteFile.of(STEM, "js", (START + text + END).getBytes(US_ASCII));
    }

    static boolean isData(SiteFile file) {
        return file.name().startsWith(SiteFileNames.FOLDER + "/" + STEM + ".");
    }

    static String textOf(SiteFile file) throws IOException {
        byte[] script = file.bytes();
        return new String(script, START.length(), script.length - START.length() - END.length(), US_ASCII);
    }
}
