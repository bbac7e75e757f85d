package org.pushrod.viewer.internal.work;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.pushrod.core.Options;
import org.pushrod.core.Scene;
import org.pushrod.viewer.internal.live.Background;
import org.pushrod.viewer.internal.live.History;
import org.pushrod.viewer.internal.live.Player;
import org.pushrod.viewer.internal.live.Script;
import org.pushrod.viewer.internal.live.Setting;
import org.pushrod.viewer.internal.live.Sweep;

/** The three runs that the plots show: the scene as it is now, as it was before the last change, and as it was run. */
public final class Previews implements AutoCloseable {
    /** A sweep replaces the one on show when it is done, or after this long, so that plots do not flicker. */
    private static final double PATIENCE_SECONDS = 0.15;

    /** A preview that is about as quick as this is waited for, so that it shows in the frame of the slider's move. */
    private static final double PROMPT_SECONDS = 0.016;

    private static final int MOST_REHEARSALS = 40;
    private static final double MOST_REHEARSAL_SECONDS = 2;

    private final Background background = new Background();
    private final Slot preview = new Slot();
    private final Slot ghost = new Slot();
    private final Slot actual = new Slot();
    private @Nullable Sweep rehearsal;
    private int rehearsals;
    private double rehearsed;

    private static final class Slot {
        @Nullable
        Sweep wanted;

        @Nullable
        Sweep shown;

        @Nullable
        Sweep finished;

        Optional<Sweep> show() {
            if (wanted == null || shown == null || wanted.done() || wanted.seconds() > PATIENCE_SECONDS) {
                shown = wanted;
            }
            if (shown != null && shown.done()) {
                finished = shown;
            }
            return Optional.ofNullable(shown);
        }

        /** A sweep of the same script ends the same way, whatever it plots, so its verdicts need not be waited for. */
        Optional<Sweep.Outcome> outcome() {
            Sweep last = show().map(sweep -> finished != null
                                    && finished.order()
                                            .script()
                                            .equals(sweep.order().script())
                            ? finished
                            : sweep)
                    .orElse(null);
            return last == null ? Optional.empty() : last.outcome();
        }
    }

    /** Asks for whatever has changed. The time is the {@code System.nanoTime} of the user's action. */
    void update(
            Scene scene,
            @Nullable Scene before,
            Options options,
            History history,
            Plots plots,
            long asked,
            boolean dragging) {
        List<Sweep> known = wanted();
        Script plain = Script.of(new Setting(scene), options);
        preview.wanted = find(known, plots.order(plain, true), null, asked);
        ghost.wanted = before == null
                ? null
                : find(known, plots.order(Script.of(new Setting(before), options), true), null, asked);
        boolean asWritten = history.script().equals(plain) && plots.to() <= scene.duration();
        // A drag logs a change at each frame. Replaying them all after each one would take a whole core.
        if (asWritten) {
            actual.wanted = preview.wanted;
        } else if (!dragging || actual.wanted == null || !actual.wanted.isRecent()) {
            actual.wanted = find(known, plots.order(history.script(), false), history.before(plots.from()), asked);
        }
        List<Sweep> sweeps = wanted();
        if (rehearsal != null) {
            sweeps.add(rehearsal);
        }
        background.want(sweeps);
    }

    /** Runs the preview again while nothing else is wanted, so that Java has compiled its code before the first drag. */
    public void rehearse() {
        Sweep last = rehearsal == null ? preview.wanted : rehearsal;
        if (last != null && last.done() && rehearsals < MOST_REHEARSALS && rehearsed < MOST_REHEARSAL_SECONDS) {
            rehearsals++;
            rehearsed += last.seconds();
            rehearsal = new Sweep(last.order(), null, System.nanoTime());
        }
    }

    /** Waits a moment for the newest preview, if the last one was prompt. */
    void await() {
        Sweep newest = preview.wanted;
        boolean prompt = preview.finished != null && preview.finished.seconds() < 3 * PROMPT_SECONDS;
        while (prompt && newest != null && !newest.done() && newest.seconds() < PROMPT_SECONDS) {
            LockSupport.parkNanos(200_000);
        }
    }

    private List<Sweep> wanted() {
        List<Sweep> sweeps = new ArrayList<>();
        for (Slot slot : List.of(preview, ghost, actual)) {
            if (slot.wanted != null) {
                sweeps.add(slot.wanted);
            }
        }
        return sweeps;
    }

    private static Sweep find(List<Sweep> known, Sweep.Order order, Player.@Nullable Mark start, long asked) {
        return known.stream()
                .filter(sweep -> sweep.order().equals(order))
                .findFirst()
                .orElseGet(() -> new Sweep(order, start, asked));
    }

    /** The whole scenario with the present values. */
    public Optional<Sweep> preview() {
        return preview.show();
    }

    /** How the scenario ends with the present values, once that is known. */
    public Optional<Sweep.Outcome> outcome() {
        return preview.outcome();
    }

    /** How it ended with the values from before the last change. */
    public Optional<Sweep.Outcome> outcomeBefore() {
        return ghost.outcome();
    }

    /** The newest preview, which may not be on show yet. */
    public Optional<Sweep> latest() {
        return Optional.ofNullable(preview.wanted);
    }

    /** The whole scenario with the values from before the last change. */
    public Optional<Sweep> ghost() {
        return ghost.show();
    }

    /** What the running machine does, with each change at the time that it was made. */
    public Optional<Sweep> actual() {
        return actual.show();
    }

    public boolean done() {
        return wanted().stream().allMatch(Sweep::done);
    }

    @Override
    public void close() {
        background.close();
    }
}
