package org.pushrod.viewer.internal.work;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.pushrod.core.SceneException;
import org.pushrod.core.internal.bind.BoundScene;
import org.pushrod.core.internal.bind.Edit;
import org.pushrod.scene.internal.load.SceneFile;

/** The scene that is being tuned, the file that it came from, and the steps that can be undone. */
public final class Document {
    private static final int MOST_STEPS = 200;

    private final Deque<BoundScene> undone = new ArrayDeque<>();
    private final Deque<BoundScene> done = new ArrayDeque<>();
    private SceneFile file;
    private List<Edit> overrides;
    private BoundScene clean;
    private BoundScene scene;
    private String stamp;
    private boolean unread;

    /** Takes a file and the overrides from the command line, or throws a SceneException. */
    public Document(SceneFile file, List<Edit> overrides) {
        this.file = file;
        this.overrides = overrides;
        clean = checked(file, overrides);
        scene = clean;
        stamp = stampOf(file);
    }

    private static BoundScene checked(SceneFile file, List<Edit> overrides) {
        BoundScene scene = overrides.isEmpty() ? file.scene() : file.scene().with(overrides);
        ViewKeys.of(scene);
        return scene;
    }

    /** What changes when the file, or a log or catalogue that it reads, is written. */
    private static String stampOf(SceneFile file) {
        StringBuilder stamp = new StringBuilder();
        for (String name : file.files()) {
            stamp.append(new File(name).lastModified())
                    .append(' ')
                    .append(new File(name).length())
                    .append(' ');
        }
        return stamp.toString();
    }

    public BoundScene scene() {
        return scene;
    }

    /** The scene as it was opened or last saved. */
    public BoundScene clean() {
        return clean;
    }

    public boolean unsaved() {
        return !scene.equals(clean);
    }

    /** Whether the file holds a version that was never loaded, which a plain save would lose. */
    public boolean overtaken() {
        return unread || !stampOf(file).equals(stamp);
    }

    public SceneFile file() {
        return file;
    }

    public Optional<Path> path() {
        return file.path();
    }

    /** Takes a changed scene, as a new step or as more of the last one. */
    void change(BoundScene changed, boolean newStep) {
        if (newStep) {
            done.push(scene);
            undone.clear();
        }
        if (done.size() > MOST_STEPS) {
            done.removeLast();
        }
        scene = changed;
    }

    public boolean canUndo() {
        return !done.isEmpty();
    }

    public boolean canRedo() {
        return !undone.isEmpty();
    }

    void undo() {
        if (canUndo()) {
            undone.push(scene);
            scene = done.pop();
        }
    }

    void redo() {
        if (canRedo()) {
            done.push(scene);
            scene = undone.pop();
        }
    }

    void save(Path target) {
        file = file.save(scene, target);
        overrides = List.of();
        unread = false;
        clean = scene;
        stamp = stampOf(file);
    }

    /**
     * Reads the file again if it has changed, as a step that can be undone. Tells whether it did.
     *
     * @throws SceneException once for each bad version of the file; the scene then stays as it was
     */
    boolean reloadIfChanged() {
        String latest = stampOf(file);
        if (latest.equals(stamp)) {
            return false;
        }
        stamp = latest;
        unread = true;
        SceneFile again = file.reload();
        clean = checked(again, overrides);
        file = again;
        unread = false;
        change(clean, true);
        return true;
    }
}
