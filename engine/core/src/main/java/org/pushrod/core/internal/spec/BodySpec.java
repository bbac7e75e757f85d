package org.pushrod.core.internal.spec;

/** A body. Its values are {@code inertia} or {@code mass}, and {@code position} and {@code speed} if written. */
public record BodySpec(String name, boolean slides, Values values) {}
