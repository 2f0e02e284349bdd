package waggle.levels.format;

import waggle.levels.model.FieldDescriptor;
import waggle.levels.model.RecordDescriptor;

/** The versions of the file formats. A file is written in the oldest format that has every feature that it uses. */
public final class FormatVersions {
    /** The format of a file that has no {@code format} key. */
    public static final int FIRST = 1;

    /** The newest format of level files, and of other files that contain level objects. */
    public static final int NEWEST_LEVEL = 2;

    private FormatVersions() {}

    /** The newest format that a file of this type can have. */
    static int newest(RecordDescriptor descriptor) {
        int newest = FIRST;
        for (FieldDescriptor field : descriptor.fields()) {
            int ofContent =
                    switch (field.type()) {
                        case OBJECTS, SPRITE -> NEWEST_LEVEL;
                        case RECORD, RECORDS -> newest(field.recordDescriptor());
                        default -> FIRST;
                    };
            newest = Math.max(newest, Math.max(field.since(), ofContent));
        }
        return newest;
    }

    /** The end of the message for a key, type or choice that the file's format does not have. */
    static String requirement(int since) {
        return "; it needs \"format\": " + since;
    }
}
