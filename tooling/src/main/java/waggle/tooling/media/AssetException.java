package waggle.tooling.media;

import java.io.IOException;
import waggle.levels.format.ProblemCode;
import waggle.levels.io.FileErrors;

/** Why an asset cannot be used. The reason is a phrase that follows the asset's name: "rose.png" + " " + "does not exist". */
public final class AssetException extends IOException {
    private static final long serialVersionUID = 1;

    private final ProblemCode code;

    public AssetException(ProblemCode code, String reason) {
        super(reason);
        this.code = code;
    }

    /** Converts any I/O failure to an AssetException. */
    public static AssetException of(IOException error) {
        return error instanceof AssetException assetError
                ? assetError
                : new AssetException(ProblemCode.FILE_UNREADABLE, "cannot be read: " + FileErrors.cause(error));
    }

    public ProblemCode code() {
        return code;
    }

    public String reason() {
        return String.valueOf(getMessage());
    }
}
