package waggle.tooling.media.svg;

import com.github.weisj.jsvg.geometry.path.BuildHistory;
import com.github.weisj.jsvg.geometry.path.PathCommand;
import com.github.weisj.jsvg.geometry.path.PathParser;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Removes segments of almost zero length from paths. Rounding creates them where relative coordinates lead back to a
 * point. Java2D draws a stroke join for such a segment as for any other, which gives a spike or a notch at the corner.
 */
final class SvgCorners {
    /** The length below which a segment is removed, as a fraction of the path's size. */
    private static final double SHORTEST_STEP = 5e-5;
    /** The letter of each type of segment of a {@link PathIterator}, and how many numbers it has. */
    private static final String LETTERS = "MLQCZ";

    private static final int[] COUNTS = {2, 2, 4, 6, 0};

    @SuppressWarnings("ArrayRecordComponent") // Steps are never compared.
    private record PathStep(int type, float[] numbers) {
        boolean staysNear(PathStep other, double tolerance) {
            return IntStream.range(0, numbers.length)
                    .allMatch(i -> Math.abs(numbers[i] - other.end(i % 2)) <= tolerance);
        }

        float end(int axis) {
            return numbers[numbers.length - 2 + axis];
        }
    }

    private SvgCorners() {}

    static void rewrite(List<SvgElement> elements) {
        if (elements.stream().allMatch(each -> List.of("", "none").contains(each.get("stroke")))) {
            return;
        }
        for (SvgElement element : elements) {
            if (element.is("path")) {
                withoutShortSteps(element.get("d")).ifPresent(path -> element.attributes.put("d", path));
            } else if (element.is("polygon") || element.is("polyline")) {
                withoutShortSteps("M" + element.get("points") + (element.is("polygon") ? "Z" : ""))
                        .ifPresent(path -> element.attributes.put("points", path.replaceAll("[MLZ]", "")));
            }
        }
    }

    /** Returns the path data without its short segments, or empty if nothing had to change. */
    private static Optional<String> withoutShortSteps(String data) {
        Path2D path = parse(data);
        Rectangle2D box = path.getBounds2D();
        double furthest = Math.max(Math.max(box.getMaxX(), -box.getMinX()), Math.max(box.getMaxY(), -box.getMinY()));
        double tolerance =
                Math.max(SHORTEST_STEP * Math.max(box.getWidth(), box.getHeight()), 4 * Math.ulp((float) furthest));
        List<PathStep> steps = new ArrayList<>();
        boolean changed = false;
        int start = 0;
        var numbers = new float[6];
        for (PathIterator each = path.getPathIterator(null); !each.isDone(); each.next()) {
            int type = each.currentSegment(numbers);
            var step = new PathStep(type, Arrays.copyOf(numbers, COUNTS[type]));
            PathStep last = steps.isEmpty() ? step : steps.get(steps.size() - 1);
            // A subpath's only segment is kept however short it is, because its line caps are visible.
            boolean joined = last.type != PathIterator.SEG_MOVETO && last.type != PathIterator.SEG_CLOSE;
            if (type == PathIterator.SEG_MOVETO) {
                start = steps.size();
            } else if (joined && type == PathIterator.SEG_CLOSE) {
                changed |= moveEnd(last, steps.get(start), tolerance);
            } else if (joined && step.staysNear(last, tolerance)) {
                changed = true;
                continue;
            }
            steps.add(step);
        }
        return changed ? Optional.of(write(steps)) : Optional.empty();
    }

    /**
     * If a segment ends very close to the subpath's start, moves its end exactly there, along with any control points
     * that are as close. Returns whether anything moved.
     */
    private static boolean moveEnd(PathStep step, PathStep start, double tolerance) {
        boolean moved = false;
        float[] numbers = step.numbers;
        for (int i = numbers.length - 2;
                i >= 0 && Math.hypot(numbers[i] - start.end(0), numbers[i + 1] - start.end(1)) <= tolerance;
                i -= 2) {
            moved |= numbers[i] != start.end(0) || numbers[i + 1] != start.end(1);
            numbers[i] = start.end(0);
            numbers[i + 1] = start.end(1);
        }
        return moved;
    }

    /** Uses JSVG's own parser, so that the numbers are rounded as they will be for drawing. */
    private static Path2D parse(String data) {
        var path = new Path2D.Float();
        var history = new BuildHistory();
        try {
            for (PathCommand command : new PathParser(data).parsePathCommand()) {
                command.appendPath(path, history);
            }
        } catch (RuntimeException e) {
            // A damaged path is left as it is, for JSVG to draw or refuse.
            path.reset();
        }
        return path;
    }

    private static String write(List<PathStep> steps) {
        var data = new StringBuilder();
        for (PathStep step : steps) {
            data.append(LETTERS.charAt(step.type));
            for (float number : step.numbers) {
                data.append(number).append(' ');
            }
        }
        return data.toString();
    }
}
