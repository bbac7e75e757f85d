package org.pushrod.cli.internal;

/** The exit statuses. */
final class Exit {
    static final int OK = 0;
    static final int CHECK_FAILED = 1;
    static final int BAD_INPUT = 2;
    static final int STOPPED = 3;

    private Exit() {}

    static int of(boolean passed) {
        return passed ? OK : CHECK_FAILED;
    }
}
