package waggle.levels.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import waggle.levels.flight.CompiledLevel;
import waggle.levels.model.Barrier;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Linked;
import waggle.levels.model.Point;
import waggle.levels.model.RoundObject;

/**
 * Measures shortest-path distances round walls and through wormholes. They are estimates that only guide the search.
 */
final class PathDistances {
    static final float UNREACHABLE = 1e9f;

    private static final int MAX_CELLS = 12_000;
    private static final int[] STEP_X = {1, 1, 0, -1, -1, -1, 0, 1};
    private static final int[] STEP_Y = {0, 1, 1, 1, 0, -1, -1, -1};
    // A cell too near a wall is costly but not blocked, since the cells are too coarse to be sure.
    private static final float NEAR_WALL_COST = 25;

    final CellGrid cells;
    private final byte[] openSteps;
    private final boolean[] nearWall;
    /** For each cell, the 1-based number of the avoided object that a bee there would touch, or 0 for none. */
    private final int[] avoidedAt;

    private final Map<Integer, List<Integer>> entrancesByExit = new HashMap<>();

    private record QueueEntry(int cell, float distance) implements Comparable<QueueEntry> {
        @Override
        public int compareTo(QueueEntry other) {
            return Float.compare(distance, other.distance);
        }
    }

    /** A path may start or end on one of the {@code avoided} objects, but does not cross one. */
    PathDistances(CompiledLevel compiled, List<? extends RoundObject> avoided, BooleanSupplier stopped) {
        Level level = compiled.level();
        cells = CellGrid.over(level, 28, MAX_CELLS);
        openSteps = new byte[cells.count()];
        nearWall = new boolean[cells.count()];
        for (int cell = 0; cell < cells.count() && !stopped.getAsBoolean(); cell++) {
            openStepsFrom(cell, compiled);
        }
        avoidedAt = new int[cells.count()];
        for (int i = 0; i < avoided.size(); i++) {
            RoundObject object = avoided.get(i);
            int number = i + 1;
            forCellsWithin(object.centre(), object.radius() + compiled.beeRadius, cell -> avoidedAt[cell] = number);
        }
        Map<String, Linked> links = new LinkedHashMap<>();
        for (LevelObject object : level.objects()) {
            if (object instanceof Linked linked) {
                links.put(linked.id(), linked);
            } else if (object instanceof Barrier wall && !stopped.getAsBoolean()) {
                markNearWall(wall, wall.reach() + level.physics().beeRadius() - cells.size() / 2);
            }
        }
        for (Linked entrance : links.values()) {
            Linked exit = links.get(entrance.to());
            if (exit != null) {
                entrancesByExit
                        .computeIfAbsent(cells.at(exit.x(), exit.y()), cell -> new ArrayList<>())
                        .add(cells.at(entrance.x(), entrance.y()));
            }
        }
    }

    /** Returns, for each cell, the length of the shortest path to the nearest of {@code places}. */
    float[] distancesTo(List<Point> places) {
        float[] distances = new float[cells.count()];
        Arrays.fill(distances, UNREACHABLE);
        PriorityQueue<QueueEntry> queue = new PriorityQueue<>();
        places.forEach(place -> relax(cells.at(place.x(), place.y()), 0, distances, queue));
        BitSet crossable = new BitSet();
        crossable.set(0);
        places.forEach(place -> crossable.set(avoidedAt[cells.at(place.x(), place.y())]));
        for (QueueEntry from = queue.poll(); from != null; from = queue.poll()) {
            if (from.distance > distances[from.cell]) {
                continue;
            }
            for (int step = 0; step < STEP_X.length; step++) {
                int to = neighbour(from.cell, step);
                if ((openSteps[from.cell] & (1 << step)) != 0
                        && (crossable.get(avoidedAt[from.cell]) || avoidedAt[to] == avoidedAt[from.cell])) {
                    float length = (float) cells.size() * (step % 2 == 0 ? 1 : 1.4f);
                    boolean squeezed = nearWall[to] && nearWall[from.cell];
                    relax(to, from.distance + length * (squeezed ? NEAR_WALL_COST : 1), distances, queue);
                }
            }
            for (int entrance : entrancesByExit.getOrDefault(from.cell, List.of())) {
                relax(entrance, from.distance, distances, queue);
            }
        }
        return distances;
    }

    private static void relax(int cell, float distance, float[] distances, PriorityQueue<QueueEntry> queue) {
        if (distance < distances[cell]) {
            distances[cell] = distance;
            queue.add(new QueueEntry(cell, distance));
        }
    }

    private int neighbour(int cell, int step) {
        return cell + STEP_Y[step] * cells.columns() + STEP_X[step];
    }

    private void openStepsFrom(int cell, CompiledLevel compiled) {
        int half = STEP_X.length / 2;
        for (int step = 0; step < half; step++) {
            int column = cell % cells.columns() + STEP_X[step];
            int to = neighbour(cell, step);
            if (column >= 0
                    && column < cells.columns()
                    && to < cells.count()
                    && isOnBoard(cell, compiled.level())
                    && isOnBoard(to, compiled.level())
                    && compiled.isClear(cells.x(cell), cells.y(cell), cells.x(to), cells.y(to))) {
                openSteps[cell] |= (byte) (1 << step);
                openSteps[to] |= (byte) (1 << (step + half));
            }
        }
    }

    // The last row and column may overhang the board's edge, where a path through them could get round the end of a
    // wall.
    private boolean isOnBoard(int cell, Level level) {
        return cells.x(cell) < level.width() && cells.y(cell) < level.height();
    }

    private void markNearWall(Barrier wall, double margin) {
        List<Point> points = wall.flattenedForDisplay();
        for (int i = 0; i < points.size() && margin > 0; i++) {
            Point from = points.get(Math.max(0, i - 1));
            Point to = points.get(i);
            double stride = Math.max(cells.size(), margin) / 2;
            int strides = 1 + (int) Math.min(MAX_CELLS, from.distanceTo(to) / stride);
            for (int n = 1; n <= strides; n++) {
                double share = (double) n / strides;
                forCellsWithin(
                        from.plus((to.x() - from.x()) * share, (to.y() - from.y()) * share),
                        margin,
                        cell -> nearWall[cell] = true);
            }
        }
    }

    private void forCellsWithin(Point centre, double margin, IntConsumer action) {
        for (int row = cells.row(centre.y() - margin); row <= cells.row(centre.y() + margin); row++) {
            for (int column = cells.column(centre.x() - margin);
                    column <= cells.column(centre.x() + margin);
                    column++) {
                int cell = row * cells.columns() + column;
                if (centre.distanceTo(new Point(cells.x(cell), cells.y(cell))) < margin) {
                    action.accept(cell);
                }
            }
        }
    }
}
