package waggle.web.player.teavm;

import org.teavm.extension.spi.substitution.SimpleSubstitutionPolicy;
import org.teavm.extension.spi.substitution.SubstitutionSink;

/** Tells TeaVM to use {@link CodePointBreakIterator} for the class that its own library lacks. */
public final class MissingClassPolicy extends SimpleSubstitutionPolicy {
    @Override
    public void contribute(SubstitutionSink sink) {
        sink.selectClasses(named("java.text.BreakIterator"))
                .replacePackage("java.text", "waggle.web.player.teavm")
                .simpleNamePrefix("CodePoint");
    }
}
