package waggle.levels.asset;

import java.io.IOException;

/** Why an asset cannot be used. The message reads on from the asset's name: "rose.png" + " " + "does not exist". */
public final class AssetException extends IOException {
    private static final long serialVersionUID = 1;

    AssetException(String message) {
        super(message);
    }
}
