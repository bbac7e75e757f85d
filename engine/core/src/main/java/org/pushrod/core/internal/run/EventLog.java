package org.pushrod.core.internal.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.pushrod.core.Event;
import org.pushrod.core.internal.model.Notice;
import org.pushrod.core.internal.model.Ticks;
import org.pushrod.core.internal.units.Format;

/** The events of a run, kept as numbers until someone reads them, and bounded so that memory does not grow with time. */
final class EventLog implements Notice.Log {
    static final int LIMIT = 10_000;

    /** A view of the log at one moment. The arrays are only ever added to past its count. */
    @SuppressWarnings("ArrayRecordComponent")
    record Saved(long[] ticks, Notice[] notices, double[] values, long count) {}

    private long[] ticks;
    private Notice[] notices;
    private double[] values;
    private long count;
    private boolean shared;

    /** A run in real time takes all the room at once, so that no step has to make more. */
    EventLog(boolean realTime) {
        ticks = new long[realTime ? LIMIT : 64];
        notices = new Notice[ticks.length];
        values = new double[ticks.length];
    }

    @Override
    public void add(long tick, Notice notice, double value) {
        if (count < LIMIT) {
            int at = (int) count;
            if (at == ticks.length) {
                copy(ticks, notices, values, Math.min(LIMIT, 4 * at));
            }
            ticks[at] = tick;
            notices[at] = notice;
            values[at] = value;
        }
        count++;
    }

    private void copy(long[] oldTicks, Notice[] oldNotices, double[] oldValues, int length) {
        ticks = Arrays.copyOf(oldTicks, length);
        notices = Arrays.copyOf(oldNotices, length);
        values = Arrays.copyOf(oldValues, length);
        shared = false;
    }

    long count() {
        return count;
    }

    List<Event> events() {
        List<Event> events = new ArrayList<>();
        for (int k = 0; k < Math.min(count, LIMIT); k++) {
            Notice notice = notices[k];
            String text = notice.unit().isEmpty()
                    ? notice.words()
                    : notice.words() + " " + Format.quantity(values[k], notice.unit());
            events.add(new Event(Ticks.seconds(ticks[k]), notice.part(), text));
        }
        return Collections.unmodifiableList(events);
    }

    Saved save() {
        shared |= count > 0;
        return new Saved(ticks, notices, values, count);
    }

    void load(Saved saved) {
        if (shared || saved.count() > 0) {
            copy(saved.ticks(), saved.notices(), saved.values(), saved.ticks().length);
        }
        count = saved.count();
    }
}
