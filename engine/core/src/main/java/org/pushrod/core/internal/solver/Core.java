package org.pushrod.core.internal.solver;

import java.util.Arrays;
import org.pushrod.core.internal.math.Kernel;
import org.pushrod.core.internal.math.Operator;
import org.pushrod.core.internal.math.Row;

/**
 * The slots of a mode that both move and act on others, with the part of A that is between them. Constants do not move,
 * and most positions act on nothing, so this is often half of the state. It has all of A's eigenvalues that are not zero.
 */
final class Core {
    final int[] slots;
    /** For each slot of the state, its place among those, or -1. */
    final int[] places;
    /** The count of slots, padded for the kernels. */
    final int width;

    final Operator rate;
    /** A bound on the size of A's eigenvalues, in 1/s, and the slot that moves fastest. */
    final double radius;

    final int fastest;

    Core(Row[] rates) {
        places = new int[rates.length];
        for (Row rate : rates) {
            for (int k = 0; k < rate.size(); k++) {
                places[rate.slotAt(k)] = 1;
            }
        }
        int count = 0;
        for (int slot = 0; slot < rates.length; slot++) {
            places[slot] = places[slot] == 0 || rates[slot].isZero() ? -1 : count++;
        }
        slots = new int[count];
        Row[] rows = new Row[count];
        for (int slot = 0; slot < rates.length; slot++) {
            if (places[slot] >= 0) {
                slots[places[slot]] = slot;
                rows[places[slot]] = rates[slot].renumbered(places);
            }
        }
        width = Kernel.padded(count);
        rate = Operator.of(rows, width);

        // Power iteration on |A|, whose largest eigenvalue bounds those of A whatever the units of the slots.
        Operator sizes = rate.absolute();
        double[] before = new double[width];
        double[] after = new double[width];
        double[] spare = new double[width];
        Arrays.fill(before, 1);
        // A large model seldom stays in a mode for long, so a looser bound that costs less is the better one.
        int passes = width <= Operator.DENSE_LIMIT ? 6 : 4;
        for (int pass = 0; pass < passes; pass++) {
            sizes.apply(pass == passes - 1 ? after : before, 0, 1, spare, 0);
            sizes.apply(spare, 0, 1, pass < passes - 2 ? before : after, 0);
        }
        double growth = 0;
        int slot = 0;
        for (int k = 0; k < count; k++) {
            if (!(after[k] <= growth * before[k]) && before[k] != 0) {
                growth = after[k] / before[k];
                slot = slots[k];
            }
        }
        fastest = slot;
        radius = Math.sqrt(Math.sqrt(growth));
    }
}
