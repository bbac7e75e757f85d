package org.pushrod.core.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.pushrod.core.internal.math.Row;

/** The equations of one mode: x' = A x as rows, its nonlinear terms, and the guards that end it. */
public final class Equations {
    private final int[] switches;
    private final Row[] rates;
    private final Dynamics dynamics;
    private final List<Guard> guards = new ArrayList<>();
    private final List<Product.Factors> factors = new ArrayList<>();

    Equations(List<Component> components, Mechanism mechanism, int slots, int[] switches) {
        this.switches = switches;
        rates = new Row[slots];
        Arrays.fill(rates, Row.ZERO);
        dynamics = new Dynamics(mechanism);
        for (Component component : components) {
            component.equations(this);
        }
        dynamics.solve(rates);
        for (Component component : components) {
            component.guards(this);
        }
    }

    /** The position of a switch in this mode. */
    public int position(int which) {
        return switches[which];
    }

    /** Whether these are the equations for some positions of the switches. */
    public boolean isFor(int[] positions) {
        return Arrays.equals(switches, positions);
    }

    public void rate(int slot, Row rate) {
        rates[slot] = rate;
    }

    /** The forces and constraints on the bodies. */
    public Dynamics dynamics() {
        return dynamics;
    }

    /** Adds first times second to a nonlinear term, and gives its row. Calls for one term must follow each other. */
    public Row multiply(Product product, Row first, Row second) {
        if (!first.isConstant()) {
            factors.add(new Product.Factors(product, first, second));
            for (int order = 0; order < Product.DEGREE; order++) {
                rates[product.slot() + order] = Row.slot(product.slot() + order + 1);
            }
        }
        return product.of(first, second);
    }

    /** The mode holds while the row, which depends on positions, speeds and inputs alone, is not negative. */
    public void guard(String owner, Row row, Consumer<State> action) {
        guard(owner, Guard.Rank.STATE, row, action);
    }

    /** As above, where the action only moves one switch. */
    public void guard(String owner, Row row, int which, int position) {
        guard(owner, row, state -> state.flip(which, position));
    }

    public void guard(String owner, Guard.Rank rank, Row row, Consumer<State> action) {
        if (!row.isConstant() || row.constantPart() < 0) {
            guards.add(new Guard(row, rank, owner, action));
        }
    }

    public Row[] rates() {
        return rates;
    }

    public List<Guard> guards() {
        return guards;
    }

    public List<Product.Factors> factors() {
        return factors;
    }
}
