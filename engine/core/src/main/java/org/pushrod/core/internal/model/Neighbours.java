package org.pushrod.core.internal.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.pushrod.core.internal.math.Row;

/** Orders the slots so that those which act on each other come close together: breadth first from one end (Cuthill-McKee). */
final class Neighbours {
    private final List<Set<Integer>> links = new ArrayList<>();

    private Neighbours(int slots) {
        while (links.size() < slots) {
            links.add(new TreeSet<>());
        }
    }

    /** Takes the rates of any one mode, and the ties that other modes may hold. */
    static int[] order(Row[] rates, List<Tie> ties) {
        Neighbours graph = new Neighbours(rates.length);
        for (int slot = 0; slot < rates.length; slot++) {
            for (int k = 0; k < rates[slot].size(); k++) {
                graph.link(slot, rates[slot].slotAt(k));
            }
        }
        ties.forEach(tie -> graph.link(tie.from().speedSlot(), tie.to().speedSlot()));
        Set<Integer> order = new LinkedHashSet<>();
        for (int slot = 0; slot < rates.length; slot++) {
            if (!order.contains(slot)) {
                // The last slot that a search reaches is at an end.
                List<Integer> reached = graph.search(slot);
                order.addAll(graph.search(reached.get(reached.size() - 1)));
            }
        }
        return order.stream().mapToInt(Integer::intValue).toArray();
    }

    /** Ground and the constant slot join nothing. */
    private void link(int one, int other) {
        if (one > 0 && other > 0) {
            links.get(one).add(other);
            links.get(other).add(one);
        }
    }

    private List<Integer> search(int first) {
        List<Integer> reached = new ArrayList<>(List.of(first));
        Set<Integer> seen = new HashSet<>(reached);
        for (int k = 0; k < reached.size(); k++) {
            links.get(reached.get(k)).stream().filter(seen::add).forEach(reached::add);
        }
        return reached;
    }
}
