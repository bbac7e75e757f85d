package org.pushrod.core.internal.bind;

import org.pushrod.core.internal.units.Words;

/**
 * Where something was written.
 *
 * @param file a file name, a flag such as {@code --set}, or an empty string
 * @param line counted from 1, or 0 if there is none
 */
public record Place(String file, int line) {
    public static final Place NONE = new Place("", 0);

    /** An error line: {@code file:line: key: cause}, less what is not known. */
    public String problem(String key, String cause) {
        String where = file.isEmpty() ? "" : line > 0 ? file + ":" + line + ": " : file + ": ";
        return Words.oneLine(where + (key.isEmpty() ? "" : key + ": ") + cause);
    }
}
