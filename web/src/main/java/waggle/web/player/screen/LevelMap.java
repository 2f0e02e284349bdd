package waggle.web.player.screen;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;
import waggle.game.player.library.MedalTally;
import waggle.levels.model.Medal;
import waggle.levels.play.FlightMessages;
import waggle.levels.play.LevelUnlocking;
import waggle.web.data.WebPack;
import waggle.web.data.WebSite;
import waggle.web.player.dom.Dom;
import waggle.web.player.dom.SiteLoader;
import waggle.web.player.state.SiteLevel;
import waggle.web.player.state.WebProfile;

/** Fills the screen on which a level is chosen: a tab for each pack, and a card for each level with its medal. */
public final class LevelMap {
    private final WebSite site;
    private final WebProfile profile;
    private final SiteIcons icons;
    private final Consumer<SiteLevel> open;
    private final List<HTMLElement> tabs = new ArrayList<>();
    private WebPack shown;

    public LevelMap(WebSite site, WebProfile profile, SiteIcons icons, Consumer<SiteLevel> open) {
        this.site = site;
        this.profile = profile;
        this.icons = icons;
        this.open = open;
        shown = site.packs().get(0);
        Dom.show("packs", site.packs().size() > 1);
        for (WebPack pack : site.packs()) {
            HTMLElement tab = Dom.addCopy(Dom.byId("packs"), "pack-template");
            Dom.setText(tab.querySelector(".name"), pack.title());
            tab.addEventListener("click", event -> {
                shown = pack;
                fill(null);
            });
            tabs.add(tab);
        }
    }

    /** Shows the pack of the level that was played last, with that level first in line for the focus. */
    public void fill(@Nullable SiteLevel last) {
        shown = last == null ? shown : last.pack();
        for (int i = 0; i < tabs.size(); i++) {
            WebPack pack = site.packs().get(i);
            var tally = new MedalTally(profile.medals(pack));
            Dom.setText(tabs.get(i).querySelector(".count"), tally.cleared() + " of " + tally.levels());
            Dom.setAttribute(tabs.get(i), "aria-pressed", String.valueOf(pack.equals(shown)));
        }
        Dom.setText("pack-title", shown.title());
        Dom.setText("pack-author", shown.author().isBlank() ? "" : "by " + shown.author());
        Dom.setText("pack-description", shown.description());
        Dom.show("not-stored", !profile.isStored());
        List<Medal> medals = profile.medals(shown);
        int first = last != null ? last.index() : Math.max(0, medals.indexOf(Medal.NONE));
        int unlocked = LevelUnlocking.unlockedCount(medals, shown.allLevelsOpen());
        HTMLElement cards = Dom.byId("levels").clear();
        for (int i = 0; i < medals.size(); i++) {
            HTMLElement card = Dom.addCopy(cards, "level-template").querySelector("button");
            fillCard(card, new SiteLevel(shown, i), medals.get(i), i < unlocked);
            if (i == Math.min(first, unlocked - 1)) {
                card.getClassList().add("first");
            }
        }
    }

    private void fillCard(HTMLElement card, SiteLevel level, Medal medal, boolean unlocked) {
        card.querySelector(".thumbnail")
                .setAttribute("src", SiteLoader.url(level.entry().thumbnail()));
        Dom.setText(
                card.querySelector(".name"),
                (level.index() + 1) + ". " + level.entry().title());
        String best =
                profile.bestScore(level).map(score -> "Best " + score.score()).orElse("Not flown yet");
        Dom.setText(card.querySelector(".best"), unlocked ? best : "Locked");
        HTMLElement badge = card.querySelector(".medal");
        if (unlocked) {
            icons.setMedal(badge, medal);
            badge.setAttribute("alt", FlightMessages.medal(medal));
            card.addEventListener("click", event -> open.accept(level));
        } else {
            icons.set(badge, "lock");
            Dom.setFlag(card, "disabled", true);
        }
    }
}
