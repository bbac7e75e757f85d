package org.pushrod.core;

/**
 * How near a run came to one rating of one part.
 *
 * @param part the name of the part
 * @param rating what is limited, in words, as in {@code winding temperature}
 * @param signal the signal that holds the margin: 1 at no load, 0 at the rating, negative past it
 * @param least its lowest value so far
 * @param passedAt when it first fell to 0, in seconds; NaN if it never did
 */
public record Margin(String part, String rating, String signal, double least, double passedAt) {}
