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
            Category.REWARD,
            "Gives 60 points and 3 health a second while touched, until its nectar is gone."),
    STAR(Star.class, "star", "Star", Category.REWARD, "Gives its points once, at the first touch."),
    DEWDROP(Dewdrop.class, "dewdrop", "Dewdrop", Category.REWARD, "Heals once, at the first touch."),
    WASP(Wasp.class, "wasp", "Wasp", Category.ENEMY, "Patrols a path at a constant speed, and stings while touched."),
    ROAMING_WASP(
            RoamingWasp.class,
            "wasp",
            "Roaming wasp",
            Category.ENEMY,
            "Flies straight, bounces off the board's edges, and stings while touched."),
    HORNET(
            Hornet.class,
            "hornet",
            "Hornet",
            Category.ENEMY,
            "Chases the bee while it is in sight and no wall is between them, then flies home."),
    WEB(Web.class, "web", "Spider's web", Category.ENEMY, "Drags and hurts while touched."),
    WALL(Wall.class, "wall", "Wall", Category.TERRAIN, "A hedge. The bee bounces off it and loses no speed."),
    SPEED_STRIP(
            SpeedStrip.class,
            "speedStrip",
            "Speed strip",
            Category.TERRAIN,
            "Speeds the bee up along its own heading while its centre is on the strip."),
    WORMHOLE(
            Wormhole.class,
            "wormhole",
            "Wormhole",
            Category.TERRAIN,
            "Moves the bee to another wormhole when its centre enters."),
    MUSHROOM(
            Mushroom.class,
            "mushroom",
            "Mushroom",
            Category.TERRAIN,
            "A bumper. The bee bounces off it and gains speed."),
    WIND(
            Wind.class,
            "wind",
            "Wind",
            Category.TERRAIN,
            "Pushes the bee towards its angle while the bee's centre is inside."),
    WHIRLWIND(
            Whirlwind.class,
            "whirlwind",
            "Whirlwind",
            Category.TERRAIN,
            "Pulls the bee towards its eye while the bee's centre is inside."),
    HONEY(Honey.class, "honey", "Honey", Category.TERRAIN, "Slows the bee while its centre is inside."),
    BOX(Box.class, "box", "Box", Category.DECORATION, "A rectangle."),
    CIRCLE(Circle.class, "circle", "Circle", Category.DECORATION, "A circle."),
    OVAL(Oval.class, "oval", "Oval", Category.DECORATION, "An ellipse."),
    STAR_SHAPE(
            StarShape.class, "starShape", "Star shape", Category.DECORATION, "A star outline, which gives no points."),
    POLYGON(Polygon.class, "polygon", "Polygon", Category.DECORATION, "A closed outline through points."),
    TEXT(Text.class, "text", "Text", Category.DECORATION, "Words, wrapped and centred in a box."),
    IMAGE(Image.class, "image", "Image", Category.DECORATION, "Its sprite, stretched over a box.");

    /** The palette's sections. */
    public enum Category {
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
    private final Category category;
    private final String help;

    Kind(Class<? extends LevelObject> recordClass, String type, String label, Category group, String help) {
        this.recordClass = recordClass;
        this.type = type;
        this.label = label;
        this.category = group;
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

    public Category category() {
        return category;
    }

    public String help() {
        return help;
    }

    public RecordDescriptor descriptor() {
        return RecordDescriptor.of(recordClass);
    }

    /** A new object with every default. A line gets that one point, and may need more to be valid. */
    public LevelObject create(String id, double x, double y) {
        LevelObject blank = JsonRecord.defaults(recordClass).with("id", id);
        return blank instanceof PolylineObject line ? line.withPoints(List.of(new Point(x, y))) : blank.moved(x, y);
    }
}
