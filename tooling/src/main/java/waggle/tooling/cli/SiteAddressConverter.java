package waggle.tooling.cli;

import picocli.CommandLine;
import waggle.levels.format.PlainText;
import waggle.tooling.web.LinkPreview;

/** Reads the option that tells where a site will be served. */
final class SiteAddressConverter implements CommandLine.ITypeConverter<String> {
    @Override
    public String convert(String text) {
        return LinkPreview.siteAddress(text)
                .orElseThrow(() -> new CommandLine.TypeConversionException(
                        LinkPreview.ADDRESS_RULE + ", not " + PlainText.quote(text)));
    }
}
