package org.pushrod.core;

import java.util.List;

/** Bad input. It lists every fault that was found, one a line. */
public final class SceneException extends RuntimeException {
    private final List<String> problems;

    /** Takes one line for each fault. */
    public SceneException(List<String> problems) {
        super(String.join("\n", problems));
        this.problems = List.copyOf(problems);
    }

    /** Takes a single fault. */
    public SceneException(String problem) {
        this(List.of(problem));
    }

    /** Each fault, with file, line and key where they are known. */
    public List<String> problems() {
        return problems;
    }
}
