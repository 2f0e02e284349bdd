package waggle.levels.play.object;

import waggle.levels.model.Dewdrop;
import waggle.levels.play.sound.Instrument;
import waggle.levels.play.sound.Sound;

/** A dewdrop shows the health that it gives when it is taken. */
final class DewdropAnimator extends PickupAnimator<Dewdrop> {
    static final Sound TAKEN = Sound.lasting(0.6)
            .glide(0, 0.08, 520, 1400, 0.3)
            .glide(0.1, 0.08, 700, 1900, 0.22)
            .note(Instrument.MUSIC_BOX, 0.16, 88, 0.09);
    private static final int MINT = 0xffc9f7ff;

    DewdropAnimator(Dewdrop dewdrop) {
        super(dewdrop);
    }

    @Override
    public void onEvent(ObjectEvent event, AnimationContext context) {
        context.reward(TAKEN, event.x(), event.y(), "+" + Math.round(event.amount()) + " health", MINT);
    }
}
