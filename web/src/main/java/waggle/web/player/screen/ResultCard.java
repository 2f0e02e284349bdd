package waggle.web.player.screen;

import java.util.List;
import org.teavm.jso.dom.html.HTMLElement;
import waggle.levels.flight.FlightResult;
import waggle.levels.model.Level;
import waggle.levels.model.Medal;
import waggle.levels.play.FlightMessages;
import waggle.levels.play.RaceVerdict;
import waggle.web.player.dom.Browser;
import waggle.web.player.dom.Dom;
import waggle.web.player.state.EndedFlight;
import waggle.web.player.state.LevelSession;
import waggle.web.player.state.WebProfile;

/** Fills the screen that follows a flight, and shares the flight as a challenge. */
public final class ResultCard {
    private final SiteIcons icons;
    private final WebProfile profile;

    /** Incremented for each result, so that no headline appears twice in a row. */
    private int headlineVariant;

    public ResultCard(SiteIcons icons, WebProfile profile) {
        this.icons = icons;
        this.profile = profile;
    }

    public void fill(LevelSession session, EndedFlight report, boolean hasNext) {
        Level level = session.attempt().level();
        FlightResult result = report.result();
        RaceVerdict verdict = report.verdict();
        String headline = report.watched()
                ? "End of the replay"
                : FlightMessages.headline(result, report.medal(), headlineVariant++);
        Dom.setText("result-title", verdict == null ? headline : verdict.headline());
        Dom.setText("race-verdict", verdict == null ? "" : verdict.detail());
        Dom.setAttribute(Dom.byId("result"), "data-cleared", String.valueOf(result.cleared()));
        icons.setMedal(Dom.byId("result-medal"), report.medal());
        Dom.byId("result-medal").setAttribute("alt", FlightMessages.medal(report.medal()));
        Dom.setText("result-score", Integer.toString(result.score()));
        String best = profile.bestScore(session.place())
                .map(score -> "Your best: " + score.score())
                .orElse("points");
        Dom.setText("result-best", report.newBest() ? "New best!" : best);
        Dom.setText("result-bonus", FlightMessages.hiveBonus(level, result));
        Dom.setText("result-verdict", FlightMessages.verdict(level, result, report.medal()));
        Dom.byId("targets").clear();
        addTarget(Medal.BRONZE, level.goal().score(), report.medal());
        addTarget(Medal.SILVER, level.medals().silver(), report.medal());
        addTarget(Medal.GOLD, level.medals().gold(), report.medal());
        Dom.setText("challenge-label", verdict == null ? "Challenge a friend" : "Send one back");
        Dom.show("challenge", !report.watched());
        Dom.show("share", false);
        Dom.show("next", hasNext);
        Dom.show(
                "show-proof",
                !report.watched() && !result.cleared() && session.proof().isPresent());
        Dom.show("result-not-stored", !profile.isStored());
        boolean won = !report.watched()
                && result.cleared()
                && (verdict == null || verdict.winner() == RaceVerdict.Winner.PLAYER);
        String first = !won ? "again" : verdict == null && hasNext ? "next" : "challenge";
        for (String id : List.of("again", "next", "challenge")) {
            Dom.byId(id).setClassName(id.equals(first) ? "first" : "");
        }
    }

    private void addTarget(Medal medal, double points, Medal earned) {
        if (points > 0 || medal == Medal.BRONZE) {
            HTMLElement target = Dom.addCopy(Dom.byId("targets"), "target-template");
            icons.setMedal(target.querySelector("img"), medal);
            Dom.setText(target.querySelector(".name"), FlightMessages.medal(medal) + " " + (long) Math.ceil(points));
            Dom.show(target.querySelector(".reached"), earned.compareTo(medal) >= 0);
        }
    }

    /** The link is also shown, because a browser may refuse both to share and to copy it. */
    public void share(LevelSession session, EndedFlight report) {
        String link = session.challengeLink(Browser.page(), report.replay());
        Dom.setValue("share-link", link);
        Dom.setText("share-status", "Send this link to a friend:");
        Dom.show("share", true);
        String text = "I scored " + report.result().score() + " on "
                + session.place().entry().title() + ". Can you beat that?";
        Browser.share(text, link, outcome -> {
            if (outcome.equals("copied")) {
                Dom.setText("share-status", "The link is copied. Send it to a friend:");
            } else if (outcome.equals("refused")) {
                Dom.byId("share-link").focus();
            }
        });
    }
}
