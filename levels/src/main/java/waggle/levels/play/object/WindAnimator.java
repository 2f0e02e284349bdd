package waggle.levels.play.object;

import waggle.levels.model.Wind;

/** Particles blow along a zone of wind. */
final class WindAnimator extends GustAnimator<Wind> {
    WindAnimator(Wind wind) {
        super(wind);
    }

    @Override
    Gust gust(double share) {
        double spread = Math.min(object.width(), object.length()) * 0.35;
        return new Gust(object.angle(), (share * 0.6 - 0.45) * object.length(), spread, object.angle());
    }
}
