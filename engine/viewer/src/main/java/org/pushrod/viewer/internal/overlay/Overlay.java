package org.pushrod.viewer.internal.overlay;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.joml.Vector2f;
import org.pushrod.viewer.internal.drive.Drive;
import org.pushrod.viewer.internal.render.Shot;
import org.pushrod.viewer.internal.rig.Note;
import org.pushrod.viewer.internal.ui.Box;
import org.pushrod.viewer.internal.ui.Canvas;
import org.pushrod.viewer.internal.ui.Gui.Face;
import org.pushrod.viewer.internal.ui.Show;
import org.pushrod.viewer.internal.ui.Theme;

/** Draws a rig's notes over its picture: halos, arrows and labels. */
public final class Overlay {
    private static final int MOST_LABELS = 24;

    private final Map<String, Double> peaks = new HashMap<>();
    private final Map<String, Float> widths = new HashMap<>();
    private final Map<String, Box> labels = new LinkedHashMap<>();

    private record Pass(Canvas canvas, Shot shot, Projector projector, Tags tags, Box box) {}

    /** Draws the notes, clear of some boxes. The selected part's label goes first, so that it always has room. */
    public void draw(Canvas canvas, Drive drive, Shot shot, Box box, List<Box> clearOf, String selected) {
        Pass pass = new Pass(canvas, shot, new Projector(shot, box), new Tags(box, canvas.px(3)), box);
        clearOf.forEach(pass.tags()::reserve);
        List<Note.Label> wanted = new ArrayList<>();
        for (Note note : shot.rig().notes()) {
            if (note instanceof Note.Halo halo) {
                halo(pass, halo);
            } else if (note instanceof Note.Force force) {
                peaks.merge(force.group(), Math.abs(force.value().of(shot.frame())), Math::max);
            } else if (note instanceof Note.Tie tie) {
                Vector2f a = pass.projector().at(tie.one());
                Vector2f b = pass.projector().at(tie.other());
                canvas.dashed(a.x, a.y, b.x, b.y, Theme.INK, 1.5);
            } else if (note instanceof Note.Label label) {
                wanted.add(label);
            }
        }
        for (Note note : shot.rig().notes()) {
            if (note instanceof Note.Force force) {
                force(pass, force);
            } else if (note instanceof Note.Torque torque) {
                torque(pass, torque);
            }
        }
        if (wanted.size() > MOST_LABELS) {
            wanted.sort(Comparator.comparing(label -> !label.part().equals(selected)));
        }
        labels.clear();
        List<Runnable> cards = new ArrayList<>();
        for (int i = 0; i < wanted.size() && cards.size() < MOST_LABELS; i++) {
            Note.Label label = wanted.get(i);
            Vector2f anchor = pass.projector().at(label.pose());
            if (box.holds(anchor.x, anchor.y)) {
                Readout readout = Readout.of(drive, label.part(), shot.frame());
                leader(pass, label, anchor, readout)
                        .ifPresent(card -> cards.add(() -> card(canvas, card, label.part(), readout, selected)));
            }
        }
        cards.forEach(Runnable::run);
    }

    /** The part whose label lies at a point. */
    public Optional<String> labelAt(float x, float y) {
        return labels.entrySet().stream()
                .filter(e -> e.getValue().holds(x, y))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    private static void halo(Pass pass, Note.Halo halo) {
        double glow = halo.glow().of(pass.shot().frame());
        Vector2f at = pass.projector().at(halo.pose());
        if (glow > 0.02 && at.isFinite()) {
            pass.canvas()
                    .glow(
                            at.x,
                            at.y,
                            pass.projector().pixels(halo.radius()),
                            Theme.faded(Theme.rgb(0xFF6A1A), 0.55 * glow));
        }
    }

    private void force(Pass pass, Note.Force force) {
        double value = force.value().of(pass.shot().frame());
        double share = Math.abs(value) / peaks.getOrDefault(force.group(), 1.0);
        Vector2f near = pass.projector().at(force.pose());
        Vector2f far = pass.projector().at(force.pose(), force.length() * (0.25 + 0.75 * share), 0, 0);
        if (!(share > 0.004) || !pass.box().holds(near.x, near.y) || !(near.distance(far) > 1)) {
            return;
        }
        arrow(
                pass.canvas(),
                value > 0 ? List.of(near, far) : List.of(far, near),
                force.caption().isEmpty() ? 2.2 : 3.2);
        if (!force.caption().isEmpty()) {
            Vector2f outward = new Vector2f(far).sub(near).normalize();
            Vector2f at = Math.abs(outward.y) > 0.7
                    ? far
                    : new Vector2f(near).lerp(far, 0.6f).sub(0, pass.canvas().px(5));
            caption(pass, at, outward.y > 0.7 ? 1 : -1, force.caption() + ": " + Show.live(Math.abs(value), "N"));
        }
    }

    private static void torque(Pass pass, Note.Torque torque) {
        double value = torque.value().of(pass.shot().frame());
        double radius = Math.abs(torque.radius());
        List<Vector2f> arc = new ArrayList<>();
        for (int k = -8; k <= 8; k++) {
            double angle = 2.6 + Math.signum(value * torque.radius()) * k / 9;
            arc.add(pass.projector().at(torque.pose(), 0, radius * Math.cos(angle), radius * Math.sin(angle)));
        }
        if (value != 0 && pass.box().holds(arc.get(8).x, arc.get(8).y)) {
            arrow(pass.canvas(), arc, 3.2);
            Vector2f foot = arc.get(arc.get(0).y > arc.get(16).y ? 0 : 16);
            caption(pass, foot, 1, torque.caption() + ": " + Show.live(Math.abs(value), "Nm"));
        }
    }

    /** An arrow along a line of points, edged in white so that it shows on anything. */
    private static void arrow(Canvas canvas, List<Vector2f> points, double thickness) {
        Vector2f tip = points.get(points.size() - 1);
        Vector2f along = new Vector2f(tip)
                .sub(points.get(Math.max(0, points.size() - 3)))
                .normalize();
        float head = Math.min(canvas.px(3.8 * thickness), 0.8f * tip.distance(points.get(0)));
        for (int layer = 1; layer >= 0 && along.isFinite(); layer--) {
            int colour = layer == 1 ? Theme.WHITE : Theme.FORCE;
            points.stream().filter(p -> p.distance(tip) > head).forEach(p -> canvas.to(p.x, p.y));
            canvas.to(tip.x - 0.9f * head * along.x, tip.y - 0.9f * head * along.y);
            canvas.stroke(colour, thickness + 2 * layer);
            float edge = canvas.px(2.4 * layer);
            canvas.head(tip.x + edge * along.x, tip.y + edge * along.y, along.x, along.y, head + 1.45f * edge, colour);
        }
    }

    private static void caption(Pass pass, Vector2f at, int side, String words) {
        Canvas canvas = pass.canvas();
        String text = canvas.fit(Face.SMALL, words, canvas.px(200));
        float height = canvas.height(Face.SMALL) + canvas.px(4);
        pass.tags()
                .place(at.x, at.y + side * 0.95f * height, canvas.width(Face.SMALL, text) + canvas.px(10), height)
                .ifPresent(box -> {
                    canvas.fill(box, Theme.faded(Theme.WHITE, 0.9), 4);
                    canvas.text(Face.SMALL, box.left() + canvas.px(5), box.top() + canvas.px(2), Theme.FORCE, text);
                });
    }

    /** Places a label and draws the line to it. A label never shrinks, so that it stays put as its numbers change. */
    private Optional<Box> leader(Pass pass, Note.Label label, Vector2f anchor, Readout readout) {
        Canvas canvas = pass.canvas();
        float heading = canvas.width(Face.BOLD, name(canvas, label.part()))
                + (readout.state().isEmpty() ? 0 : canvas.px(7) + canvas.width(Face.SMALL, readout.state()));
        float width =
                widths.merge(label.part(), Math.max(heading, canvas.width(Face.SMALL, readout.value())), Math::max)
                        + canvas.px(14);
        float height = canvas.px(readout.value().isEmpty() ? 22 : 37);
        float unit = Math.max(canvas.px(9), pass.box().height() / 44);
        Optional<Box> card = pass.tags()
                .place(
                        anchor.x + label.right() * unit + Math.signum(label.right()) * width / 3,
                        anchor.y - label.up() * unit - Math.signum(label.up()) * height / 3,
                        width,
                        height);
        card.ifPresent(box -> {
            labels.put(label.part(), box);
            float x = Math.max(box.left() + canvas.px(8), Math.min(box.right() - canvas.px(8), anchor.x));
            canvas.line(anchor.x, anchor.y, x, Math.max(box.top(), Math.min(box.bottom(), anchor.y)), Theme.INK, 1.1);
            canvas.dot(anchor.x, anchor.y, 3.2, Theme.WHITE);
            canvas.dot(anchor.x, anchor.y, 2.2, Theme.INK);
        });
        return card;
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
