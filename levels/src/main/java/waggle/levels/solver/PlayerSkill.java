package waggle.levels.solver;

/** How large a simulated person's errors are. Each error is a standard deviation. */
enum PlayerSkill {
    NEWCOMER(8, 0.15, 0.3, 0.28, 16, 0.065, 0.18),
    PRACTISED(2.5, 0.05, 0.1, 0.2, 6, 0.028, 0.04);

    final double aimDegrees;
    final double power;
    final double launchSeconds;
    /** The time from one look at the bee to the next. */
    final double reactionSeconds;
    /** The error in judging which way the bee should head. */
    final double headingDegrees;
    /** The error in how long a key is held. */
    final double pressSeconds;
    /** The share of looks that are missed, so that the keys stay as they were. */
    final double lapses;

    PlayerSkill(
            double aimDegrees,
            double power,
            double launchSeconds,
            double reactionSeconds,
            double headingDegrees,
            double pressSeconds,
            double lapses) {
        this.aimDegrees = aimDegrees;
        this.power = power;
        this.launchSeconds = launchSeconds;
        this.reactionSeconds = reactionSeconds;
        this.headingDegrees = headingDegrees;
        this.pressSeconds = pressSeconds;
        this.lapses = lapses;
    }
}
