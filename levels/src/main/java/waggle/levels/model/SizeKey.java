package waggle.levels.model;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** A shorthand for the {@link Key} of a radius or a side length, since these all have the same range. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
@interface SizeKey {
    /** The default, in pixels. */
    double value();
}
