package org.pushrod.studies.internal.sweep;

/**
 * Random numbers that are a function of seed, key and run alone. Any thread or machine can make any run's draw, and
 * adding a key to a study leaves the draws of the others as they were.
 *
 * <p>This is the SplitMix64 sequence (Steele, Lea and Flood, 2014), entered at the run's place. Stored sweeps depend on
 * it, so it never changes.
 */
record Draws(long origin) {
    private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

    static Draws of(long seed, String key) {
        long origin = mix(seed + GOLDEN_GAMMA);
        for (int i = 0; i < key.length(); i++) {
            origin = mix(origin + GOLDEN_GAMMA * key.charAt(i));
        }
        return new Draws(origin);
    }

    /** Uniform between 0 and 1, and never either. */
    double share(long run) {
        return ((mix(origin + GOLDEN_GAMMA * (run + 1)) >>> 12) + 0.5) * 0x1p-52;
    }

    private static long mix(long state) {
        long z = (state ^ (state >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }
}
