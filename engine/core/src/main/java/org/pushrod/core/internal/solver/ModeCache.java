package org.pushrod.core.internal.solver;

import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pushrod.core.internal.model.Model;

/** The modes met so far, within a budget of memory. What is in it changes the speed, and never the result. */
final class ModeCache {
    private static final long BUDGET = 16 << 20;

    private static final class Switches {
        int[] positions;

        Switches(int[] positions) {
            this.positions = positions;
        }

        @Override
        public int hashCode() {
            return Arrays.hashCode(positions);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Switches that && Arrays.equals(positions, that.positions);
        }
    }

    private final Model model;
    private final Map<Switches, Mode> modes = new LinkedHashMap<>(64, 0.75f, true);
    private final Switches wanted = new Switches(new int[0]);
    private long bytes;
    private long built;

    ModeCache(Model model) {
        this.model = model;
    }

    Mode get(int[] switches) {
        wanted.positions = switches;
        Mode mode = modes.get(wanted);
        return mode == null ? build(switches.clone()) : mode;
    }

    private Mode build(int[] switches) {
        for (Iterator<Mode> oldest = modes.values().iterator(); bytes > BUDGET && oldest.hasNext(); ) {
            Mode dropped = oldest.next();
            bytes -= dropped.bytes();
            dropped.drop();
            oldest.remove();
        }
        Mode mode = new Mode(model.equations(switches), this);
        modes.put(new Switches(switches), mode);
        built++;
        return mode;
    }

    void charge(long more) {
        bytes += more;
    }

    long built() {
        return built;
    }
}
