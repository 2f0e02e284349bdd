package waggle.levels.model;

import java.util.List;

/** The kinds of object, in the palette's order. The rules, the game and the editor each have one exhaustive switch over them. */
public enum Kind {
    FLOWER(Flower.INFO),
    STAR(Star.INFO),
    DEWDROP(Dewdrop.INFO),
    WASP(Wasp.INFO),
    ROAMING_WASP(RoamingWasp.INFO),
    HORNET(Hornet.INFO),
    WEB(Web.INFO),
    WALL(Wall.INFO),
    SPEED_STRIP(SpeedStrip.INFO),
    WORMHOLE(Wormhole.INFO),
    MUSHROOM(Mushroom.INFO),
    WIND(Wind.INFO),
    WHIRLWIND(Whirlwind.INFO),
    HONEY(Honey.INFO),
    SWITCH(Switch.INFO),
    TRACK(Track.INFO),
    POND(Pond.INFO),
    SIGN(Sign.INFO),
    PROP(Prop.INFO),
    BOX(Box.INFO),
    CIRCLE(Circle.INFO),
    OVAL(Oval.INFO),
    STAR_SHAPE(StarShape.INFO),
    POLYGON(Polygon.INFO),
    TEXT(Text.INFO),
    IMAGE(Image.INFO);

    /** The palette's sections. */
    public enum Category {
        REWARD,
        ENEMY,
        TERRAIN,
        DECORATION
    }

    @SuppressWarnings("ImmutableEnumChecker") // A record of immutable values.
    private final KindInfo info;

    Kind(KindInfo info) {
        this.info = info;
    }

    public Class<? extends LevelObject> recordClass() {
        return info.recordClass();
    }

    /** The value of {@code type} in a file. The two kinds of wasp share theirs. */
    public String type() {
        return info.type();
    }

    public String label() {
        return info.label();
    }

    public Category category() {
        return info.category();
    }

    public String help() {
        return info.help();
    }

    /** The first file format that has the kind. */
    public int since() {
        return info.since();
    }

    public boolean has(SpeedEffect effect) {
        return info.speedEffects().contains(effect);
    }

    public RecordDescriptor descriptor() {
        return RecordDescriptor.of(recordClass());
    }

    /** A new object with every default. A polyline gets that one point, and may need more to be valid. */
    public LevelObject create(String id, double x, double y) {
        LevelObject blank = JsonRecord.defaults(recordClass()).with("id", id);
        return blank instanceof PolylineObject line ? line.withPoints(List.of(new Point(x, y))) : blank.moved(x, y);
    }
}
