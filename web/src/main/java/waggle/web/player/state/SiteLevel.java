package waggle.web.player.state;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import waggle.levels.flight.ChallengeLink;
import waggle.levels.flight.FlightCode;
import waggle.levels.flight.FlightCodeException;
import waggle.web.data.WebLevel;
import waggle.web.data.WebPack;
import waggle.web.data.WebSite;

/** One level of a site, by its place in its pack. */
public record SiteLevel(WebPack pack, int index) {
    /** All the levels of a site, in playing order. */
    public static List<SiteLevel> allIn(WebSite site) {
        List<SiteLevel> levels = new ArrayList<>();
        for (WebPack pack : site.packs()) {
            for (int i = 0; i < pack.levels().size(); i++) {
                levels.add(new SiteLevel(pack, i));
            }
        }
        return levels;
    }

    /**
     * The level that a link means. Two packs may have a level of the same path, and a level may have been renamed, so
     * the fingerprint of the link's flight counts too.
     */
    public static Optional<SiteLevel> find(WebSite site, ChallengeLink link) {
        List<SiteLevel> all = allIn(site);
        List<SiteLevel> named = all.stream()
                .filter(level -> level.entry().source().equals(link.level()))
                .toList();
        String fingerprint = fingerprintIn(link);
        for (SiteLevel level : named.isEmpty() ? all : named) {
            if (level.entry().fingerprint().equals(fingerprint)) {
                return Optional.of(level);
            }
        }
        return (named.isEmpty() && all.size() == 1 ? all : named).stream().findFirst();
    }

    private static String fingerprintIn(ChallengeLink link) {
        try {
            String code = link.code();
            return code == null ? "" : FlightCode.read(code).fingerprint();
        } catch (FlightCodeException refusal) {
            // The player is told why once the level is open.
            return "";
        }
    }

    public WebLevel entry() {
        return pack.levels().get(index);
    }

    /** The level after this one, which may be the first of the next pack. */
    public Optional<SiteLevel> nextIn(WebSite site) {
        List<SiteLevel> all = allIn(site);
        return all.stream().skip(all.indexOf(this) + 1L).findFirst();
    }
}
