package waggle.levels.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The kinds of object, in the palette's order. */
public enum Kind {
    FLOWER(
            Flower.class,
            "flower",
            "Flower",
            Group.REWARD,
            "Gives 60 points and 3 health a second while touched, until its nectar is gone."),
    STAR(Star.class, "star", "Star", Group.REWARD, "Gives its points once, at the first touch."),
    DEWDROP(Dewdrop.class, "dewdrop", "Dewdrop", Group.REWARD, "Heals once, at the first touch."),
    WASP(Wasp.class, "wasp", "Wasp", Group.ENEMY, "Patrols a path at a constant speed, and stings while touched."),
    ROAMING_WASP(
            RoamingWasp.class,
            "wasp",
            "Roaming wasp",
            Group.ENEMY,
            "Flies straight, bounces off the board's edges, and stings while touched."),
    HORNET(
            Hornet.class,
            "hornet",
            "Hornet",
            Group.ENEMY,
            "Chases the bee while it is in sight and no wall is between them, then flies home."),
    WEB(Web.class, "web", "Spider's web", Group.ENEMY, "Drags and hurts while touched."),
    WALL(Wall.class, "wall", "Wall", Group.TERRAIN, "A hedge. The bee bounces off it and loses no speed."),
    SPEED_STRIP(
            SpeedStrip.class,
            "speedStrip",
            "Speed strip",
            Group.TERRAIN,
            "Speeds the bee up along its own heading while its centre is on the strip."),
    WORMHOLE(
            Wormhole.class,
            "wormhole",
            "Wormhole",
            Group.TERRAIN,
            "Moves the bee to another wormhole when its centre enters."),
    MUSHROOM(
            Mushroom.class, "mushroom", "Mushroom", Group.TERRAIN, "A bumper. The bee bounces off it and gains speed."),
    WIND(
            Wind.class,
            "wind",
            "Wind",
            Group.TERRAIN,
            "Pushes the bee towards its angle while the bee's centre is inside."),
    WHIRLWIND(
            Whirlwind.class,
            "whirlwind",
            "Whirlwind",
            Group.TERRAIN,
            "Pulls the bee towards its eye while the bee's centre is inside."),
    HONEY(Honey.class, "honey", "Honey", Group.TERRAIN, "Slows the bee while its centre is inside."),
    BOX(Box.class, "box", "Box", Group.DECORATION, "A rectangle."),
    CIRCLE(Circle.class, "circle", "Circle", Group.DECORATION, "A circle."),
    OVAL(Oval.class, "oval", "Oval", Group.DECORATION, "An ellipse."),
    STAR_SHAPE(StarShape.class, "starShape", "Star shape", Group.DECORATION, "A star outline, which gives no points."),
    POLYGON(Polygon.class, "polygon", "Polygon", Group.DECORATION, "A closed outline through points."),
    TEXT(Text.class, "text", "Text", Group.DECORATION, "Words, wrapped and centred in a box."),
    IMAGE(Image.class, "image", "Image", Group.DECORATION, "Its sprite, stretched over a box.");

    /** The palette's sections. */
    public enum Group {
        REWARD,
        ENEMY,
        TERRAIN,
        DECORATION
    }

    private static final Map<Class<?>, Kind> BY_CLASS = new HashMap<>();

    static {
        for (Kind kind : values()) {
            BY_CLASS.put(kind.recordClass, kind);
        }
    }

    private final Class<? extends LevelObject> recordClass;
    private final String type;
    private final String label;
    private final Group group;
    private final String help;

    Kind(Class<? extends LevelObject> recordClass, String type, String label, Group group, String help) {
        this.recordClass = recordClass;
        this.type = type;
        this.label = label;
        this.group = group;
        this.help = help;
    }

    static Kind of(LevelObject object) {
        return Objects.requireNonNull(BY_CLASS.get(object.getClass()));
    }

    public Class<? extends LevelObject> recordClass() {
        return recordClass;
    }

    /** The value of {@code type} in a file. The two kinds of wasp share theirs. */
    public String type() {
        return type;
    }

    public String label() {
        return label;
    }

    public Group group() {
        return group;
    }

    public String help() {
        return help;
    }

    public Form form() {
        return Form.of(recordClass);
    }

    /** A new object with every default. A line gets that one point, and may need more to be valid. */
    public LevelObject create(String id, double x, double y) {
        LevelObject blank = Part.defaults(recordClass).with("id", id);
        return blank instanceof Line line ? line.withPoints(List.of(new Point(x, y))) : blank.moved(x, y);
    }
}
