package org.pushrod.core;

/**
 * A change in how the drive behaves.
 *
 * @param time in seconds
 * @param part the name of the part
 * @param text what it did, to follow its name, as in {@code slips: needs more than 107.5 mNm}
 */
public record Event(double time, String part, String text) {}
