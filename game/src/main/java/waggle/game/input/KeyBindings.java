package waggle.game.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import waggle.levels.model.JsonExtras;
import waggle.levels.model.JsonRecord;
import waggle.levels.model.Key;

/** The keys of each {@link GameAction}: up to two of JavaFX's key names, with a space between. */
public record KeyBindings(
        @Key(defaultValue = "W UP", help = "Turns towards the top.")
        String up,

        @Key(defaultValue = "S DOWN", help = "Turns towards the bottom.")
        String down,

        @Key(defaultValue = "A LEFT", help = "Turns towards the left.")
        String left,

        @Key(defaultValue = "D RIGHT", help = "Turns towards the right.")
        String right,

        @Key(defaultValue = "SPACE ENTER", help = "Launches the bee.")
        String launch,

        @Key(defaultValue = "R", help = "Starts the level again.")
        String restart,

        @Key(defaultValue = "P", help = "Pauses, as Esc does.")
        String pause,

        @Key(defaultValue = "F", help = "Fast-forwards while held.")
        String fast,

        @Key(defaultValue = "TAB", help = "Shows the whole board while held.")
        String map,

        @Key(defaultValue = "M", help = "Turns the sound off and on.")
        String mute,

        JsonExtras extras)
        implements JsonRecord {
    public static final int PER_ACTION = 2;

    public List<String> of(GameAction action) {
        String names =
                switch (action) {
                    case UP -> up;
                    case DOWN -> down;
                    case LEFT -> left;
                    case RIGHT -> right;
                    case LAUNCH -> launch;
                    case RESTART -> restart;
                    case PAUSE -> pause;
                    case FAST -> fast;
                    case MAP -> map;
                    case MUTE -> mute;
                };
        return Arrays.stream(names.split(" "))
                .filter(name -> !name.isEmpty())
                .limit(PER_ACTION)
                .toList();
    }

    /** Binds a key at an index in an action's keys. Another action that had this key gets the replaced key, if any. */
    public KeyBindings bind(GameAction action, int index, String key) {
        List<String> before = of(action);
        String replaced = index < before.size() ? before.get(index) : "";
        Map<String, String> changes = new HashMap<>();
        for (GameAction each : GameAction.values()) {
            List<String> names = new ArrayList<>(of(each));
            names.replaceAll(name -> name.equals(key) ? replaced : name);
            if (each == action) {
                if (index < names.size()) {
                    names.set(index, key);
                } else {
                    names.add(key);
                }
            }
            changes.put(each.id(), String.join(" ", names).strip());
        }
        return JsonRecord.with(this, changes);
    }
}
