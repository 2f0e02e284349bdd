package waggle.game.player.library;

import java.util.Collections;
import java.util.List;
import waggle.game.player.profile.PlayerProgress;
import waggle.levels.model.Medal;

/** The player's medal on each level of a pack, or of several. */
public record MedalTally(List<Medal> medals) {
    public MedalTally {
        medals = List.copyOf(medals);
    }

    public static MedalTally of(List<PlayablePack> packs, PlayerProgress progress) {
        return new MedalTally(packs.stream()
                .flatMap(pack -> pack.summary().tally(progress).medals().stream())
                .toList());
    }

    public int levels() {
        return medals.size();
    }

    public int count(Medal medal) {
        return Collections.frequency(medals, medal);
    }

    public int cleared() {
        return levels() - count(Medal.NONE);
    }

    public boolean isComplete() {
        return levels() > 0 && cleared() == levels();
    }
}
