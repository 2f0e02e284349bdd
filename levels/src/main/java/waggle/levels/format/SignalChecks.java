package waggle.levels.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import waggle.levels.model.Condition;
import waggle.levels.model.FieldDescriptor;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Signal;
import waggle.levels.model.SignalSource;
import waggle.levels.model.SwitchMode;

/** The errors in how a level's switches and {@code when} keys fit together. */
final class SignalChecks {
    private SignalChecks() {}

    static List<Problem> of(Level level, String file, SourceMap sourceMap) {
        Map<String, Signal> signals = Signal.allIn(level);
        List<Problem> problems = new ArrayList<>();
        for (int i = 0; i < level.objects().size(); i++) {
            LevelObject object = level.objects().get(i);
            Condition condition = Condition.of(object).orElse(null);
            if (condition != null && !signals.containsKey(condition.signal())) {
                problems.add(Problem.error(
                                ProblemCode.UNKNOWN_SIGNAL,
                                file,
                                sourceMap.ofObject(i, "when"),
                                object.kind().type() + " " + PlainText.quote(object.id()) + " follows the signal "
                                        + PlainText.quote(condition.signal()) + ", but no switch has that signal")
                        .about(object.id()));
            }
            if (object instanceof SignalSource source) {
                Signal signal = Objects.requireNonNull(signals.get(source.signal()));
                if (source.signal().isEmpty() || source.signal().startsWith(Condition.NEGATION)) {
                    problems.add(Problem.error(
                                    ProblemCode.INVALID_SIGNAL_NAME,
                                    file,
                                    sourceMap.ofObject(i, "signal"),
                                    "\"signal\" must be a name that does not start with \"!\"")
                            .about(object.id()));
                } else if (source.mode() != signal.mode()) {
                    problems.add(Problem.error(
                                    ProblemCode.MIXED_SWITCH_MODES,
                                    file,
                                    sourceMap.ofObject(i, "mode"),
                                    "switch " + PlainText.quote(source.id()) + " has the mode " + quote(source.mode())
                                            + ", but "
                                            + PlainText.quote(level.objects()
                                                    .get(signal.switches().get(0))
                                                    .id()) + " has " + quote(signal.mode())
                                            + "; the switches of one signal share one mode")
                            .about(object.id()));
                }
            }
        }
        return problems;
    }

    private static String quote(SwitchMode mode) {
        return PlainText.quote(FieldDescriptor.jsonName(mode));
    }
}
