package org.pushrod.viewer.internal.overlay;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.joml.Vector2f;
import org.jspecify.annotations.Nullable;
import org.pushrod.viewer.internal.drive.Drive;
import org.pushrod.viewer.internal.render.Camera;
import org.pushrod.viewer.internal.render.Shot;
import org.pushrod.viewer.internal.rig.Note;
import org.pushrod.viewer.internal.rig.Rig;
import org.pushrod.viewer.internal.ui.Box;
import org.pushrod.viewer.internal.ui.Canvas;
import org.pushrod.viewer.internal.ui.Gui.Face;
import org.pushrod.viewer.internal.ui.Theme;

/**
 * Draws a rig's notes over its picture: halos, arrows and labels. A label finds a place clear of the machine once for
 * each view, and then keeps its offset and never shrinks, so that it stays put while things move and numbers change.
 */
public final class Overlay {
    private static final int MOST_LABELS = 24;

    /** A label moves up to this far, in layout units, to get wholly off the machine. */
    private static final float SHYNESS = 260;

    private record View(Rig rig, float azimuth, float elevation, float distance, float apart, Box box) {}

    private final Arrows arrows = new Arrows();
    private final Map<String, Float> widths = new HashMap<>();
    private final Map<String, Vector2f> offsets = new HashMap<>();
    private final Map<String, Box> labels = new LinkedHashMap<>();
    private @Nullable View view;
    private @Nullable Cover cover;

    /** Draws the notes, clear of some boxes. */
    public void draw(Canvas canvas, Drive drive, Shot shot, Box box, List<Box> clearOf, String selected) {
        Camera camera = shot.camera();
        View now = new View(shot.rig(), camera.azimuth(), camera.elevation(), camera.distance(), shot.apart(), box);
        if (!now.equals(view)) {
            view = now;
            cover = null;
            offsets.clear();
            arrows.lookAgain();
        }
        Sheet sheet = new Sheet(canvas, shot, box, new Tags(box, canvas.px(3)), new ArrayList<>());
        clearOf.forEach(sheet.tags()::reserve);
        List<Note.Label> wanted = new ArrayList<>();
        for (Note note : shot.rig().notes()) {
            if (note instanceof Note.Halo halo) {
                halo(sheet, halo);
            } else if (note instanceof Note.Tie tie) {
                Vector2f a = sheet.at(tie.one());
                Vector2f b = sheet.at(tie.other());
                canvas.dashed(a.x, a.y, b.x, b.y, Theme.INK, 1.5);
            } else if (note instanceof Note.Label label) {
                wanted.add(label);
            }
        }
        arrows.draw(sheet);
        if (wanted.size() > MOST_LABELS) {
            // So many would bury the machine: only the selected part gets one until the view is closer.
            wanted.removeIf(label -> !box.holds(sheet.at(label.pose()).x, sheet.at(label.pose()).y));
            wanted.sort(Comparator.comparing(label -> !label.part().equals(selected)));
            wanted = wanted.size() > MOST_LABELS ? wanted.subList(0, 1) : wanted;
        }
        labels.clear();
        for (Note.Label label : wanted) {
            Vector2f anchor = sheet.at(label.pose());
            if (box.holds(anchor.x, anchor.y) && !labels.containsKey(label.part())) {
                Readout readout = Readout.of(drive, label.part(), shot.frame());
                place(sheet, label, anchor, readout).ifPresent(card -> {
                    labels.put(label.part(), card);
                    leader(canvas, anchor, card);
                    sheet.texts().add(() -> card(canvas, card, label.part(), readout, selected));
                });
            }
        }
        sheet.texts().forEach(Runnable::run);
    }

    /** The part whose label lies at a point. */
    public Optional<String> labelAt(float x, float y) {
        return labels.entrySet().stream()
                .filter(e -> e.getValue().holds(x, y))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    private static void halo(Sheet sheet, Note.Halo halo) {
        double glow = halo.glow().of(sheet.shot().frame());
        Vector2f at = sheet.at(halo.pose());
        if (glow > 0.02 && at.isFinite()) {
            sheet.canvas().glow(at.x, at.y, sheet.pixels(halo.radius()), Theme.faded(Theme.rgb(0xFF6A1A), 0.55 * glow));
        }
    }

    private Optional<Box> place(Sheet sheet, Note.Label label, Vector2f anchor, Readout readout) {
        Canvas canvas = sheet.canvas();
        float heading = canvas.width(Face.BOLD, name(canvas, label.part()))
                + (readout.state().isEmpty() ? 0 : canvas.px(7) + canvas.width(Face.SMALL, readout.state()));
        float width =
                widths.merge(label.part(), Math.max(heading, canvas.width(Face.SMALL, readout.value())), Math::max)
                        + canvas.px(14);
        float height = canvas.px(37);
        Vector2f offset = offsets.get(label.part());
        Optional<Box> card;
        if (offset == null) {
            Cover map = cover == null ? new Cover(sheet.shot(), sheet.box()) : cover;
            cover = map;
            float unit = Math.max(canvas.px(9), sheet.box().height() / 50);
            card = sheet.tags()
                    .place(
                            anchor.x + label.right() * unit + Math.signum(label.right()) * width / 3,
                            anchor.y - label.up() * unit - Math.signum(label.up()) * height / 3,
                            width,
                            height,
                            box -> canvas.px(SHYNESS) * map.share(box) + 0.4 * anchor.distance(box.x(0.5), box.y(0.5)));
        } else {
            card = sheet.tags().place(anchor.x + offset.x, anchor.y + offset.y, width, height);
        }
        card.ifPresent(box -> offsets.putIfAbsent(label.part(), new Vector2f(box.x(0.5), box.y(0.5)).sub(anchor)));
        return card;
    }

    private static void leader(Canvas canvas, Vector2f anchor, Box card) {
        float x = Math.max(card.left() + canvas.px(8), Math.min(card.right() - canvas.px(8), anchor.x));
        canvas.line(anchor.x, anchor.y, x, Math.max(card.top(), Math.min(card.bottom(), anchor.y)), Theme.INK, 1.1);
        canvas.dot(anchor.x, anchor.y, 3.2, Theme.WHITE);
        canvas.dot(anchor.x, anchor.y, 2.2, Theme.INK);
    }

    private static String name(Canvas canvas, String part) {
        return canvas.fit(Face.BOLD, part, canvas.px(150));
    }

    private static void card(Canvas canvas, Box box, String part, Readout readout, String selected) {
        if (part.equals(selected)) {
            canvas.fill(box.inset(-canvas.px(2), -canvas.px(2), -canvas.px(2), -canvas.px(2)), Theme.ACCENT, 6);
        }
        canvas.fill(box, Theme.faded(Theme.PANEL, 0.94), 4);
        float x = box.left() + canvas.px(7);
        float end = canvas.text(Face.BOLD, x, box.top() + canvas.px(3), Theme.TEXT, name(canvas, part));
        canvas.text(Face.SMALL, end + canvas.px(7), box.top() + canvas.px(5), readout.colour(), readout.state());
        canvas.text(Face.SMALL, x, box.top() + canvas.px(19), Theme.rgb(0xC3CBD6), readout.value());
    }
}
