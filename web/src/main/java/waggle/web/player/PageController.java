package waggle.web.player;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import waggle.game.audio.MenuSounds;
import waggle.levels.flight.ChallengeLink;
import waggle.levels.flight.FlightCodeException;
import waggle.levels.model.Theme;
import waggle.web.data.WebSite;
import waggle.web.player.dom.Browser;
import waggle.web.player.dom.Dom;
import waggle.web.player.dom.SiteLoader;
import waggle.web.player.input.WebPlayerInput;
import waggle.web.player.screen.LevelMap;
import waggle.web.player.screen.LevelView;
import waggle.web.player.screen.PageScreen;
import waggle.web.player.screen.ResultCard;
import waggle.web.player.screen.ScreenSwitcher;
import waggle.web.player.screen.SettingsForm;
import waggle.web.player.screen.SiteIcons;
import waggle.web.player.sound.WebSound;
import waggle.web.player.state.EndedFlight;
import waggle.web.player.state.LevelSession;
import waggle.web.player.state.SiteLevel;
import waggle.web.player.state.WebProfile;
import waggle.web.player.state.WebSettings;

/** Moves between the page's screens: it follows links, loads levels, and starts, pauses and ends their flights. */
final class PageController {
    private final WebSite site;
    private final ScreenSwitcher screens;
    private final WebProfile profile;
    private final WebSound sound;
    private final WebPlayerInput input;
    private final SiteIcons icons;
    private final LevelMap map;
    private final ResultCard resultCard;
    private final SettingsForm settingsForm;
    private final SiteLoader loader = new SiteLoader();

    /** Asks for frames, which stop while nothing moves. */
    private final Runnable requestFrames;

    private @Nullable LevelView view;
    private @Nullable SiteLevel lastLevel;
    private @Nullable String lastCode;
    private boolean reducedMotion;

    PageController(
            WebSite site,
            ScreenSwitcher screens,
            WebProfile profile,
            WebSound sound,
            WebPlayerInput input,
            Runnable requestFrames) {
        this.site = site;
        this.screens = screens;
        this.profile = profile;
        this.sound = sound;
        this.input = input;
        this.requestFrames = requestFrames;
        icons = new SiteIcons(site);
        icons.fillPage();
        map = new LevelMap(site, profile, icons, level -> choose(level, null));
        resultCard = new ResultCard(icons, profile);
        settingsForm = new SettingsForm(profile, this::changeSettings, () -> map.fill(null));
    }

    /** Shows what an address of this page stands for. */
    void follow(String address) {
        int hash = address.indexOf('#');
        ChallengeLink link =
                hash < 0 ? null : ChallengeLink.find(address.substring(hash)).orElse(null);
        List<SiteLevel> all = SiteLevel.allIn(site);
        SiteLevel level = link == null ? null : SiteLevel.find(site, link).orElse(null);
        if (link != null && level != null) {
            open(level, link.code());
        } else if (all.size() == 1 && lastLevel == null) {
            open(all.get(0), null);
        } else {
            showMap();
            if (link != null) {
                screens.notice("The level in that link is not on this page.");
            }
        }
    }

    /** Opens a link or a code that the player has pasted. */
    void followPasted(String text) {
        ChallengeLink link = ChallengeLink.find(text).orElse(null);
        SiteLevel level = link == null ? null : SiteLevel.find(site, link).orElse(null);
        if (link == null || level == null) {
            screens.notice(
                    link == null
                            ? "That is not a challenge link or a flight code."
                            : "That flight is not of any level on this page.");
        } else {
            choose(level, link.code());
        }
    }

    /** Opens a level and puts it in the address, so that the Back button leads to the map. */
    private void choose(SiteLevel level, @Nullable String code) {
        String address = new ChallengeLink(Browser.page(), level.entry().source(), code).text();
        // A link cannot name a level whose path an earlier pack has too.
        boolean linkable = SiteLevel.find(
                        site, new ChallengeLink("", level.entry().source(), code))
                .equals(Optional.of(level));
        Browser.setAddress(linkable ? address : Browser.page() + "#", screens.current() == PageScreen.MAP);
        sound.play(MenuSounds.CONFIRM, 0);
        open(level, code);
    }

    private void open(SiteLevel level, @Nullable String code) {
        lastLevel = level;
        lastCode = code;
        if (view != null && view.session().place().equals(level)) {
            race(view, code);
            return;
        }
        closeLevel();
        Dom.setText("loading-title", level.entry().title());
        Dom.setNumber(Dom.byId("loading-progress"), "value", 0);
        screens.show(PageScreen.LOADING);
        loader.load(level.entry(), new SiteLoader.LoadListener() {
            @Override
            public void progressed(double share) {
                Dom.setNumber(Dom.byId("loading-progress"), "value", share);
            }

            @Override
            public void loaded(SiteLoader.LoadedLevel loaded) {
                start(level, loaded, code);
            }

            @Override
            public void failed(String file) {
                fail("The file " + file
                        + " could not be loaded. Check your connection. If this page has been updated, reload it.");
            }
        });
    }

    private void start(SiteLevel level, SiteLoader.LoadedLevel loaded, @Nullable String code) {
        String music = loaded.baked().music();
        sound.playMusic(level.entry().theme(), music.isEmpty() ? "" : SiteLoader.url(music));
        screens.show(PageScreen.PLAY);
        var session = new LevelSession(level, loaded.level(), profile, input);
        view = new LevelView(session, loaded, input, sound, () -> reducedMotion, icons);
        race(view, code);
    }

    private void race(LevelView open, @Nullable String code) {
        try {
            open.session().setRival(code);
        } catch (FlightCodeException refusal) {
            screens.notice(refusal.getMessage());
        }
        restart();
    }

    /** Closes the level, and offers to load it again. */
    void fail(String message) {
        closeLevel();
        Dom.setText("failure-message", message);
        screens.show(PageScreen.FAILURE);
    }

    void retryLoading() {
        if (lastLevel != null) {
            open(lastLevel, lastCode);
        }
    }

    private void closeLevel() {
        loader.cancel();
        if (view != null) {
            view.close();
            view = null;
        }
    }

    void leaveToMap() {
        Browser.setAddress(Browser.page(), false);
        showMap();
    }

    private void showMap() {
        closeLevel();
        map.fill(lastLevel);
        sound.playMusic(lastLevel == null ? Theme.MEADOW : lastLevel.entry().theme(), "");
        screens.show(PageScreen.MAP);
    }

    void launch() {
        if (view != null) {
            view.session().attempt().launch();
            resume();
        }
    }

    void restart() {
        if (view != null) {
            view.session().restart();
            view.reset();
            resume();
        }
    }

    /** Shows the flight that has just ended, or the level's proof. */
    void watch(boolean proof) {
        if (view != null) {
            LevelSession session = view.session();
            (proof ? session.proof() : Optional.ofNullable(session.report()).map(EndedFlight::replay))
                    .ifPresent(session::watch);
            view.reset();
            resume();
        }
    }

    void resume() {
        screens.show(PageScreen.PLAY);
        requestFrames.run();
    }

    void pause() {
        if (view != null && screens.current() == PageScreen.PLAY) {
            view.suspend();
            screens.show(PageScreen.PAUSE);
        }
    }

    /** Pauses because the player has left the page or lost the gamepad, unless the flight has already ended. */
    void interrupt() {
        if (view != null && !view.session().attempt().isOver()) {
            pause();
        }
    }

    /** The flight is the only thing that is lost when the focus goes, so only that is paused. */
    void focusLost() {
        input.releasePointer();
        if (view != null && view.session().attempt().isFlying()) {
            pause();
        }
    }

    /** What Esc and a gamepad's B do. */
    void back() {
        switch (screens.current()) {
            case PLAY -> pause();
            case PAUSE -> resume();
            case SETTINGS -> screens.show(screens.beforeSettings());
            case LOADING, FAILURE, RESULT -> leaveToMap();
            case MAP -> {}
        }
    }

    void frame(double millis) {
        if (view != null && screens.current() == PageScreen.PLAY) {
            view.frame(millis, profile.settings().speed());
            EndedFlight report = view.session().report();
            if (report != null && view.session().attempt().isReadyForResult()) {
                view.suspend();
                resultCard.fill(view.session(), report, nextLevel().isPresent());
                screens.show(PageScreen.RESULT);
            }
        }
    }

    private Optional<SiteLevel> nextLevel() {
        return Optional.ofNullable(lastLevel)
                .flatMap(level -> level.nextIn(site))
                .filter(profile::isUnlocked);
    }

    void openNext() {
        nextLevel().ifPresent(level -> choose(level, null));
    }

    void challenge() {
        EndedFlight report = view == null ? null : view.session().report();
        if (view != null && report != null) {
            resultCard.share(view.session(), report);
        }
    }

    void resize() {
        if (view != null) {
            view.resize();
        }
    }

    void dismissOverview() {
        if (view != null) {
            view.dismissOverview();
        }
    }

    void showSettings() {
        settingsForm.fill();
        screens.show(PageScreen.SETTINGS);
    }

    void toggleMute() {
        changeSettings(profile.settings().withMuted(!profile.settings().muted()));
        settingsForm.fill();
    }

    private void changeSettings(WebSettings settings) {
        boolean effectsChanged = settings.effectsVolume() != profile.settings().effectsVolume();
        profile.setSettings(settings);
        sound.setSettings(settings);
        updateReducedMotion();
        if (effectsChanged) {
            sound.play(MenuSounds.MOVE, 0);
        }
    }

    /** Either the player's setting or the system's preference turns it on. */
    void updateReducedMotion() {
        reducedMotion = profile.settings().reducedMotion() || Browser.matchesMedia(WebPlayer.REDUCED_MOTION_QUERY);
        Dom.setFlag(Dom.body(), "data-reduced-motion", reducedMotion);
    }
}
