package org.pushrod.core.internal.observe;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pushrod.core.internal.model.Model;
import org.pushrod.core.internal.model.State;
import org.pushrod.core.internal.model.Sum;
import org.pushrod.core.internal.model.Ticks;
import org.pushrod.core.internal.solver.Path;

/** Keeps the sums over time that a run needs, and can tell what they were at any tick of the last step. */
public final class Meters {
    private final Set<Sum> kept = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Model model;
    private final State state;
    private final Keys keys;
    private final double[] atStart;
    private final double[] memory;
    private double[] x;
    private double[] spare;
    private @Nullable FlowMeter flows;
    private TallyMeter[] tallies = {};
    private long cursor;

    public Meters(Model model, State state, Keys keys) {
        this.model = model;
        this.state = state;
        this.keys = keys;
        atStart = new double[state.memory.length];
        memory = new double[atStart.length];
        x = new double[state.x.length];
        spare = new double[x.length];
    }

    public boolean keeps(List<Sum> sums) {
        for (int k = 0; k < sums.size(); k++) {
            if (!kept.contains(sums.get(k))) {
                return false;
            }
        }
        return true;
    }

    /** Keeps these sums too, from now on. */
    public void keep(List<Sum> sums) {
        if (!kept.addAll(sums)) {
            return;
        }
        List<Sum.Flow> wanted = new ArrayList<>();
        List<TallyMeter> others = new ArrayList<>();
        for (Sum sum : model.sums()) {
            if (kept.contains(sum) && sum instanceof Sum.Flow flow) {
                wanted.add(flow);
            } else if (kept.contains(sum) && sum instanceof Sum.Tally tally) {
                others.add(new TallyMeter(tally, x.length, keys));
            }
        }
        flows = wanted.isEmpty() ? null : new FlowMeter(wanted, model, keys);
        tallies = others.toArray(new TallyMeter[0]);
    }

    /** Adds a step to the sums. */
    public void add(Path path) {
        if (flows == null && tallies.length == 0) {
            return;
        }
        System.arraycopy(state.memory, 0, atStart, 0, atStart.length);
        cursor = Ticks.NEVER;
        add(path, state.memory);
    }

    /** Adds a step to the sums in some memory, which need not be the run's. */
    public void add(Path path, double[] into) {
        if (flows != null) {
            flows.add(path, into);
        }
        for (TallyMeter tally : tallies) {
            tally.add(path, path.start, path.first, path.end, path.last, into);
        }
    }

    /** The memory as it was at a tick of the step just added. Quickest for rising ticks. */
    double[] memoryAt(Path path, long tick) {
        if (tick == path.end) {
            return state.memory;
        }
        if (tick == path.start) {
            return atStart;
        }
        if (path.isTrain()) {
            // Power is as good as even through so few periods.
            double share = (double) (tick - path.start) / (path.end - path.start);
            for (int k = 0; k < memory.length; k++) {
                memory[k] = atStart[k] + share * (state.memory[k] - atStart[k]);
            }
            return memory;
        }
        if (tick < cursor) {
            cursor = path.start;
            System.arraycopy(atStart, 0, memory, 0, memory.length);
            System.arraycopy(path.first, 0, x, 0, x.length);
        }
        if (tick > cursor) {
            path.move(cursor, x, tick, spare);
            if (flows != null) {
                flows.add(path, cursor, x, tick, spare, memory);
                flows.cap(memory, state.memory);
            }
            for (TallyMeter tally : tallies) {
                tally.add(path, cursor, x, tick, spare, memory);
            }
            double[] old = x;
            x = spare;
            spare = old;
            cursor = tick;
        }
        return memory;
    }
}
