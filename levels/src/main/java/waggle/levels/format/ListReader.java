package waggle.levels.format;

import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import waggle.levels.model.FieldDescriptor;
import waggle.levels.model.FormatLimits;
import waggle.levels.model.Point;
import waggle.levels.model.SteeringChange;

/** Reads lists of plain values. An invalid item is reported and left out. */
final class ListReader {
    /** Reads the current token. */
    @FunctionalInterface
    interface ItemReader<T> {
        @Nullable
        T read() throws IOException;
    }

    private final JsonInput input;
    private final ScalarReader scalars;

    ListReader(JsonInput input, ScalarReader scalars) {
        this.input = input;
        this.scalars = scalars;
    }

    <T> @Nullable List<T> of(String key, ItemReader<T> item) throws IOException {
        if (!input.expectStart(JsonToken.START_ARRAY, key, "a list")) {
            return null;
        }
        List<T> items = new ArrayList<>();
        while (input.hasNext()) {
            input.countItem();
            T value = item.read();
            if (value != null) {
                items.add(value);
            }
        }
        return List.copyOf(items);
    }

    @Nullable
    List<Point> points(FieldDescriptor field) throws IOException {
        SourceLocation location = input.location();
        int problemsBefore = input.problems.size();
        List<Point> points = of(field.key(), () -> {
            double[] pair = pair(field.key(), "[x, y]", FormatLimits.NUMBER);
            return pair == null ? null : new Point(pair[0], pair[1]);
        });
        if (points != null && points.size() < field.min() && input.problems.size() == problemsBefore) {
            input.error(
                    ProblemCode.TOO_FEW_POINTS,
                    location,
                    PlainText.quote(field.key()) + " needs at least " + Plurals.count((long) field.min(), "point"));
        }
        return points;
    }

    @Nullable
    List<SteeringChange> steering(String key) throws IOException {
        int[] lastTick = {-1};
        return of(key, () -> {
            SourceLocation location = input.location();
            double[] pair = pair(key, "[tick, direction]", Integer.MAX_VALUE);
            if (pair == null) {
                return null;
            }
            SteeringChange change = new SteeringChange((int) pair[0], (int) pair[1]);
            if (change.tick() != pair[0] || change.tick() < 0) {
                input.error(
                        ProblemCode.INVALID_STEERING,
                        location,
                        "a steering tick must be a whole number from 0 up, not " + JsonText.number(pair[0]));
            } else if (change.direction() != pair[1] || Math.abs(change.direction()) > 1) {
                input.error(
                        ProblemCode.INVALID_STEERING,
                        location,
                        "a steering direction must be 1, -1 or 0, not " + JsonText.number(pair[1]));
            } else if (change.tick() <= lastTick[0]) {
                input.error(
                        ProblemCode.INVALID_STEERING,
                        location,
                        "steering ticks must rise, but " + change.tick() + " comes after " + lastTick[0]);
            }
            lastTick[0] = Math.max(-1, change.tick());
            return change;
        });
    }

    private double @Nullable [] pair(String key, String shape, double bound) throws IOException {
        if (!input.expectStart(JsonToken.START_ARRAY, key, "a list of pairs")) {
            return null;
        }
        SourceLocation location = input.location();
        double[] pair = new double[2];
        boolean valid = true;
        int count = 0;
        for (; input.hasNext(); count++) {
            Double value = scalars.number(key, -bound, bound);
            valid &= value != null;
            pair[Math.min(count, 1)] = value == null ? 0 : value;
        }
        if (count != 2) {
            input.error(
                    ProblemCode.INVALID_PAIR,
                    location,
                    "each item of " + PlainText.quote(key) + " must be two numbers, " + shape + ", not " + count);
        }
        return valid && count == 2 ? pair : null;
    }
}
