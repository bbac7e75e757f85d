package org.pushrod.viewer.internal.live;

import java.util.ArrayList;
import java.util.List;

/**
 * A script and the snapshots from which any moment of it can be replayed. Immutable, and bounded in size.
 *
 * @param marks oldest first; the first is as far back as the history goes
 * @param spacing grid cells between marks
 */
public record History(Script script, List<Player.Mark> marks, long spacing) {
    public static final int MOST_MARKS = 128;
    public static final int MOST_CHANGES = 512;

    public double start() {
        return marks.get(0).time();
    }

    /** The last mark at or before a time, or else the first. */
    public Player.Mark before(double time) {
        int at = marks.size() - 1;
        while (at > 0 && marks.get(at).time() > time) {
            at--;
        }
        return marks.get(at);
    }

    /** With a mark for where a player stands, if one is due. When there are too many, every second one goes. */
    History passing(Player player) {
        Player.Mark last = marks.get(marks.size() - 1);
        boolean due = player.cell() >= last.cell() + spacing
                || script.countUpTo(player.time()) >= script.countUpTo(last.time()) + MOST_CHANGES / 4;
        if (!due) {
            return this;
        }
        boolean thin = marks.size() >= MOST_MARKS;
        List<Player.Mark> kept = new ArrayList<>();
        for (int i = 0; i < marks.size(); i += thin ? 2 : 1) {
            kept.add(marks.get(i));
        }
        kept.add(player.mark());
        return new History(script, List.copyOf(kept), thin ? 2 * spacing : spacing);
    }

    /** With a change after the start, which ends the old future. Too long a log loses its oldest part. */
    History changedAt(double time, Setting setting) {
        Script changed = script.changedAt(time, setting);
        List<Player.Mark> kept =
                marks.stream().filter(mark -> mark.time() < time).toList();
        while (changed.changes().size() > MOST_CHANGES && kept.size() > 1) {
            kept = kept.subList(1, kept.size());
            changed = changed.forgetting(kept.get(0).time());
        }
        return new History(changed, List.copyOf(kept), spacing);
    }
}
