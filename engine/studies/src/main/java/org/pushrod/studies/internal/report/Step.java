package org.pushrod.studies.internal.report;

/**
 * One line of a calculation. In the formula and the numbers, {@code d_r} and {@code x^{1/4}} give a subscript and a
 * superscript.
 *
 * @param name what is found, in words
 * @param numbers the formula with its values put in
 * @param result with its unit
 */
public record Step(String name, String formula, String numbers, String result) {}
