package waggle.levels.model;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Describes a record component as a key of a file. The reader, writer, schema and inspector all follow it. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Key {
    String help();

    /** The default, as a file would spell it. It is part of the format: stored files leave it out. */
    String defaultValue() default "";

    boolean required() default false;

    double min() default 0;

    double max() default FormatLimits.NUMBER;

    String unit() default "";

    /**
     * The first file format that has the key. In an older file it is an unknown key. A key that is added to a released
     * record must name a format that has not been released, which {@code ReleasedFormatsTest} checks.
     */
    int since() default 1;

    /** Whether a number, flag or choice only changes how the object looks while the level has no chains. */
    boolean cosmetic() default false;

    /** For a text or flag that was added with no new format: a value of another type is an older file's unknown key. */
    boolean lenient() default false;

    /** What a string or a list stands for. Every other component's type follows from its class. */
    FieldType as() default FieldType.TEXT;
}
