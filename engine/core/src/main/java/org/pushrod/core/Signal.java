package org.pushrod.core;

/**
 * Something that can be read from a simulation.
 *
 * @param name the body or part, a dot, and the quantity, as in {@code rod.speed}
 * @param unit its SI unit ({@code degC} for a temperature), or {@code 1} for a ratio, count or flag
 */
public record Signal(String name, String unit) {}
