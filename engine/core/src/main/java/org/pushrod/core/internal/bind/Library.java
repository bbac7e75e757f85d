package org.pushrod.core.internal.bind;

import java.util.List;
import org.pushrod.core.SceneException;
import org.pushrod.core.internal.spec.Input;

/** What a scene may refer to outside itself. Implementations are safe to share between threads. */
public interface Library {
    /** No catalogue and no files. */
    Library NONE = new Library() {
        @Override
        public List<CatalogEntry> models(List<String> files) {
            throw new SceneException("catalogues need pushrod-scene on the class path");
        }

        @Override
        public Input.Table log(Column column) {
            throw new SceneException("logs need pushrod-scene on the class path");
        }
    };

    /**
     * A column of a log.
     *
     * @param time the name of the time column, or an empty string to find it
     * @param unit the unit to take if the header gives none, or an empty string
     * @param kind a unit of the kind that is needed
     */
    record Column(String file, String name, String time, String unit, String kind) {}

    /**
     * Every model, those of the scene's own catalogue files included.
     *
     * @throws SceneException if a catalogue cannot be read
     */
    List<CatalogEntry> models(List<String> files);

    /**
     * Straight lines through a log, in SI units. The same column gives the same table without reading again.
     *
     * @throws SceneException if the log cannot be read
     */
    Input.Table log(Column column);
}
