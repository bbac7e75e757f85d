package org.pushrod.viewer.internal.drive;

/** What a link between two shafts is drawn as. */
public enum StageKind {
    COUPLING,
    SPUR,
    PLANETARY,
    BEVEL,
    WORM,
    CHAIN,
    BELT
}
