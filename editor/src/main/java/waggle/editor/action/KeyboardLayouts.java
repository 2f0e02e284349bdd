package waggle.editor.action;

import java.util.Locale;
import javafx.scene.input.KeyCode;

/** Maps a key press on a non-US layout to the key code that shortcuts are defined with. */
final class KeyboardLayouts {
    /** The Russian letters on the keys A to Z. */
    private static final String RUSSIAN = "фисвуапршолдьтщзйкыегмцчня";

    /** What the French keys 0 to 9 type without Shift. Key 6 types the minus sign, which keeps that meaning. */
    private static final String FRENCH = "à&é\"'(-è_ç";

    private KeyboardLayouts() {}

    static KeyCode normalise(KeyCode code, String text) {
        String typed = text.toLowerCase(Locale.ROOT);
        if (code == KeyCode.ADD || code == KeyCode.EQUALS || typed.equals("+")) {
            return KeyCode.PLUS;
        }
        if (code == KeyCode.SUBTRACT || typed.equals("-")) {
            return KeyCode.MINUS;
        }
        if (code.isLetterKey() || typed.length() != 1) {
            return code;
        }
        int letter = RUSSIAN.indexOf(typed);
        if (letter >= 0) {
            return KeyCode.valueOf(Character.toString('A' + letter));
        }
        int digit = Math.max(FRENCH.indexOf(typed), "0123456789".indexOf(typed));
        return digit >= 0 ? KeyCode.valueOf("DIGIT" + digit) : code;
    }
}
