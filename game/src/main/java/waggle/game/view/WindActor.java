package waggle.game.view;

import waggle.levels.model.Wind;

/** Wind, with specks blowing through it. */
final class WindActor extends Prop {
    private static final double GUST_PERIOD = 0.12;
    /** Steps along the wind by a share that never repeats, which spreads the specks evenly. */
    private static final double GOLDEN_STEP = 0.618;

    private final Wind wind;
    private double share;

    WindActor(Board board, int index, Wind wind) {
        super(board, index, 0);
        this.wind = wind;
    }

    @Override
    public void onUpdate(double seconds) {
        super.onUpdate(seconds);
        if (board.beats(GUST_PERIOD, seconds)) {
            share = (share + GOLDEN_STEP) % 1;
            double along = (share * 0.6 - 0.45) * wind.length();
            double radians = Math.toRadians(wind.angle());
            board.effects()
                    .gust(
                            wind.x() + along * Math.cos(radians),
                            wind.y() + along * Math.sin(radians),
                            Math.min(wind.width(), wind.length()) * 0.35,
                            wind.angle());
        }
    }
}
