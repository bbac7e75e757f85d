package org.pushrod.core.internal.units;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** A user's words inside a message. */
public final class Words {
    private static final int SHOWN = 60;

    private Words() {}

    /** In quotes, on one line, and cut short if long. */
    public static String quote(String text) {
        return "'" + brief(text) + "'";
    }

    /** On one line, and cut short if long. */
    public static String brief(String text) {
        return oneLine(text.length() > SHOWN ? text.substring(0, SHOWN) + "..." : text);
    }

    /** With a space for each control character, so that the text cannot steer a terminal. */
    public static String oneLine(String text) {
        char[] chars = text.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            chars[i] = Character.isISOControl(chars[i]) ? ' ' : chars[i];
        }
        return new String(chars);
    }

    /** {@code ; did you mean X?}, or an empty string if nothing is near. */
    public static String didYouMean(String word, Collection<String> known) {
        return nearest(word, known).map(near -> "; did you mean " + near + "?").orElse("");
    }

    /** The nearest word as in {@link #didYouMean}, or else the known words if they are few enough to read. */
    public static String hint(String word, Collection<String> known) {
        String near = didYouMean(word, known);
        return !near.isEmpty() || known.isEmpty() || known.size() > 30
                ? near
                : "; expected one of " + String.join(", ", known);
    }

    /** The known word that is a slip of the fingers away, or else holds this one or starts like it. */
    public static Optional<String> nearest(String word, Collection<String> known) {
        String typed = word.toLowerCase(Locale.ROOT);
        String best = null;
        int allowed = Math.max(1, Math.min(3, (typed.length() + 1) / 3));
        int least = allowed + 3;
        for (String candidate : known) {
            String other = candidate.toLowerCase(Locale.ROOT);
            boolean comparable = typed.length() <= SHOWN && Math.abs(other.length() - typed.length()) <= allowed;
            int distance = comparable ? distance(typed, other) : Integer.MAX_VALUE;
            if (distance > allowed || distance >= typed.length()) {
                boolean holds = (typed.length() > 3 && other.contains(typed))
                        || (other.length() > 2 && typed.startsWith(other));
                boolean sameStem = typed.regionMatches(0, other, 0, 4) && !other.contains(".");
                distance = holds ? allowed + 1 : sameStem ? allowed + 2 : Integer.MAX_VALUE;
            }
            if (distance < least) {
                least = distance;
                best = candidate;
            }
        }
        return Optional.ofNullable(best);
    }

    /** Insertions, deletions, replacements and swaps of neighbours. */
    private static int distance(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
