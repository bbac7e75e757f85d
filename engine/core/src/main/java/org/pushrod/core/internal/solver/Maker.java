package org.pushrod.core.internal.solver;

/**
 * Builds something that is then kept, such as a matrix of a mode. All such work passes through the one call in
 * {@link #make}, which has too many targets to be inlined. Otherwise the JIT copies the building into each loop that
 * might ask for it, and then takes seconds over each.
 */
final class Maker<O, T> {
    /** Takes the owner, and which of its things is wanted, where it has several. */
    interface Recipe<O, T> {
        T make(O owner, long which);
    }

    private final Recipe<O, T> recipe;

    Maker(Recipe<O, T> recipe) {
        this.recipe = recipe;
    }

    T make(O owner, long which) {
        return recipe.make(owner, which);
    }
}
