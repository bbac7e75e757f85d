package org.pushrod.studies.internal.sizing.design;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One way to meet the requirements, or to miss them.
 *
 * @param scene writes its scene; null where the calculation broke off, as with a motor far too weak
 * @param byHand the design as the textbook method leaves it, where this one corrects that
 */
public record Design(
        String name,
        Worksheet sheet,
        @Nullable Supplier<String> scene,
        @Nullable Design byHand) {
    public Design(String name, Worksheet sheet, @Nullable Supplier<String> scene) {
        this(name, sheet, scene, null);
    }

    /** This design, as the correction of another. */
    public Design correcting(Design first) {
        return new Design(name, sheet, scene, first);
    }

    /** The scene's text, if the calculation got that far. */
    public Optional<String> sceneText() {
        return Optional.ofNullable(scene).map(Supplier::get);
    }
}
