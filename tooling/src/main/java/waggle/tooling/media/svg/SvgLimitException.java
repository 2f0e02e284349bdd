package waggle.tooling.media.svg;

import waggle.levels.format.ProblemCode;
import waggle.tooling.media.AssetException;

/** Stops work on an SVG that asks for too much. It is unchecked because it passes through JSVG's code. */
final class SvgLimitException extends RuntimeException {
    private static final long serialVersionUID = 1;

    SvgLimitException(String cause) {
        super(cause);
    }

    static AssetException refusal(String cause) {
        return new AssetException(
                ProblemCode.SVG_TOO_COMPLEX, "is too complex to draw: " + cause + "; simplify it, or export it as PNG");
    }
}
