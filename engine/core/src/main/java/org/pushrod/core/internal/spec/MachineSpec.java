package org.pushrod.core.internal.spec;

import java.util.List;

/**
 * Everything that decides the motion, in file order.
 *
 * @param ambient in degC
 */
public record MachineSpec(List<BodySpec> bodies, List<PartSpec> parts, double ambient) {}
