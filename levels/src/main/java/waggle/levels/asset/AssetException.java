package waggle.levels.asset;

import java.io.IOException;
import waggle.levels.io.FileErrors;

/** Why an asset cannot be used. The reason reads on from the asset's name: "rose.png" + " " + "does not exist". */
public final class AssetException extends IOException {
    private static final long serialVersionUID = 1;

    AssetException(String reason) {
        super(reason);
    }

    /** Any failure to read a file, in these terms. */
    public static AssetException of(IOException error) {
        return error instanceof AssetException refusal
                ? refusal
                : new AssetException("cannot be read: " + FileErrors.cause(error));
    }

    public String reason() {
        return String.valueOf(getMessage());
    }
}
