package org.pushrod.core.internal.spec;

/** A part with its checked values. */
public record PartSpec(String name, PartSchema schema, Values values) {}
