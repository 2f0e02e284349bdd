package waggle.levels.play;

import waggle.levels.model.Goal;
import waggle.levels.model.Level;
import waggle.levels.model.Medal;
import waggle.levels.model.Medals;

/**
 * The next thing for a flight to reach, as the HUD shows it: the goal, then silver, then gold.
 *
 * @param medal the medal to show beside it, or {@link Medal#NONE} for the goal's flag
 * @param progress the score as a share of the target, which is 1 when no target is left
 */
public record ScoreTarget(Medal medal, String text, double progress) {
    public static ScoreTarget next(Level level, int score) {
        Goal goal = level.goal();
        Medals medals = level.medals();
        if (score < goal.score()) {
            return of(Medal.NONE, "Goal", goal.score(), goal, score);
        } else if (score < medals.silver()) {
            return of(Medal.SILVER, "Silver", medals.silver(), goal, score);
        } else if (score < medals.gold()) {
            return of(Medal.GOLD, "Gold", medals.gold(), goal, score);
        }
        return new ScoreTarget(
                medals.gold() > 0 ? Medal.GOLD : Medal.NONE, goal.hive() ? "Land on the hive" : "Land safely", 1);
    }

    private static ScoreTarget of(Medal medal, String name, double points, Goal goal, int score) {
        String text = name + " " + (long) Math.ceil(points) + (goal.hive() ? ", land on hive" : "");
        return new ScoreTarget(medal, text, score / points);
    }
}
