package org.pushrod.benchmarks.measure;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.pushrod.benchmarks.figures.Contender;
import org.pushrod.benchmarks.figures.Figures;
import org.pushrod.benchmarks.measure.Scan.Point;
import org.pushrod.benchmarks.trial.Worker;
import org.pushrod.benchmarks.trial.Workload;
import org.pushrod.core.Signal;
import org.pushrod.core.internal.units.Format;

/** One workload: for each solver a scan of its settings, then the best of them timed warm and cold. */
final class Race {
    /** One warm timing of one setting. */
    private record Heat(Point point, Jmh.Warm warm) {
        Heat faster(Heat other) {
            return other.warm.seconds() < warm.seconds() ? other : this;
        }
    }

    private final Bench bench;
    private final String name;
    private final Workload workload;

    Race(Bench bench, String name) {
        this.bench = bench;
        this.name = name;
        workload = Workload.load(bench.scene(name));
    }

    void measure() throws IOException {
        String unit = workload.scene().signals().stream()
                .filter(signal -> signal.name().equals(workload.signal()))
                .map(Signal::unit)
                .findFirst()
                .orElseThrow();
        String shown = unit.equals("rad") ? "urad" : Format.unitFor(workload.bound() * 1.001, unit);
        bench.figures()
                .put(name + ".bound", workload.signal() + " within " + Format.in(workload.bound(), shown, unit, 2));
        Map<Contender, Scan> scans = new EnumMap<>(Contender.class);
        for (Contender contender : Contender.values()) {
            if (contender.runs(name) && (!contender.inC() || compile(contender))) {
                scans.put(contender, scan(contender));
            }
        }
        Map<Contender, Heat> fastest = new EnumMap<>(Contender.class);
        for (int round = 0; round < bench.pace().rounds(); round++) {
            for (Map.Entry<Contender, Scan> entry : scans.entrySet()) {
                // The scan's times are rough, so the setting with the fewest steps gets a round too.
                Heat leader = fastest.get(entry.getKey());
                Point point = leader == null
                        ? best(entry.getKey(), entry.getValue())
                        : round == 1 ? entry.getValue().fewestSteps().orElseThrow() : leader.point();
                fastest.merge(entry.getKey(), new Heat(point, warm(entry.getKey(), point)), Heat::faster);
            }
        }
        for (Map.Entry<Contender, Scan> entry : scans.entrySet()) {
            record(entry.getKey(), entry.getValue(), Objects.requireNonNull(fastest.get(entry.getKey())));
        }
    }

    private List<String> command(Contender contender) throws IOException {
        if (contender.inC()) {
            return List.of(bench.scratch().resolve(contender.id() + "-" + name).toString());
        }
        List<String> command = Bench.java(Worker.class);
        command.addAll(List.of(contender.id(), bench.scene(name)));
        return command;
    }

    /** A peer in C is left out where the compiler or the library is missing. Any other fault is an error. */
    private boolean compile(Contender peer) throws IOException {
        List<String> gcc = List.of("gcc", "-O3", "-march=native");
        try {
            String header = peer == Contender.CVODE ? "cvode/cvode.h" : "stdio.h";
            bench.run(gcc, List.of("-fsyntax-only", "-include", header, "-xc", "/dev/null"));
        } catch (IllegalStateException | UncheckedIOException missing) {
            System.err.println(peer.title + " is left out: it needs gcc, and CVODE libsundials-dev too");
            return false;
        }
        List<String> arguments = new ArrayList<>(List.of("-include", "benchmarks/peers/" + name + ".h"));
        arguments.addAll(List.of(
                "benchmarks/peers/" + peer.id() + ".c", "-o", command(peer).get(0)));
        arguments.addAll(peer == Contender.CVODE ? List.of("-lsundials_cvode", "-lm") : List.of("-lm"));
        if (peer == Contender.RK4) {
            // Packing so few states into vectors costs a fifth more time on jam-cycle than leaving them in registers.
            arguments.add("-fno-tree-vectorize");
        }
        bench.run(gcc, arguments);
        return true;
    }

    private Bench.Finished work(Contender contender, double seconds, int variant, List<Double> settings)
            throws IOException {
        List<Object> arguments = new ArrayList<>(List.of(workload.reference(), workload.bound(), seconds, variant));
        arguments.addAll(settings);
        return bench.run(command(contender), arguments);
    }

    private Scan scan(Contender contender) throws IOException {
        Scan scan = new Scan();
        List<Double> settings = contender.settings();
        List<Integer> variants = contender.variants();
        if (bench.pace() == Pace.ONCE) {
            settings = settings.subList(2, 3);
            variants = variants.subList(variants.size() - 1, variants.size());
        } else if (contender == Contender.EXACT && workload.linear()) {
            settings = List.of(1e-9);
        }
        for (int variant : variants) {
            double seconds = bench.pace().seconds(contender.inC() ? 0.01 : 0.08);
            scan.add(work(contender, seconds, variant, settings).lines().stream()
                    .map(line -> Point.parse(variant, line))
                    .toList());
        }
        return scan;
    }

    /** The tolerance at which the exact solver is fastest. */
    double exactTolerance() throws IOException {
        double known = bench.figures().number(Contender.EXACT.key(name, "setting"));
        return Double.isNaN(known)
                ? best(Contender.EXACT, scan(Contender.EXACT)).setting()
                : known;
    }

    private Point best(Contender contender, Scan scan) {
        return scan.best()
                .orElseThrow(() -> new IllegalStateException(
                        contender.title + " misses the bound of " + name + " at its tightest setting"));
    }

    private Jmh.Warm warm(Contender contender, Point point) throws IOException {
        if (!contender.inC()) {
            return new Jmh(bench, name, contender, point.setting()).measure("rerun");
        }
        Bench.Finished finished = work(contender, bench.pace().seconds(1), point.variant(), List.of(point.setting()));
        return new Jmh.Warm(checked(point, finished).seconds(), 0, 0);
    }

    private void record(Contender contender, Scan scan, Heat heat) throws IOException {
        Figures figures = bench.figures();
        Point best = heat.point();
        figures.put(contender.key(name, "setting"), best.setting());
        figures.put(
                contender.key(name, "choice"),
                contender == Contender.EXACT && workload.linear()
                        ? "none"
                        : contender.describe(best.variant(), best.setting()));
        figures.put(contender.key(name, "error"), best.error());
        figures.put(contender.key(name, "steps"), (double) best.steps());
        figures.put(contender.key(name, "events"), (double) best.events());

        figures.put(contender.key(name, "warm"), heat.warm().seconds());
        if (!contender.inC()) {
            figures.put(contender.key(name, "spread"), heat.warm().spread());
            figures.put(contender.key(name, "bytes"), heat.warm().bytes());
        }
        figures.put(
                contender.key(name, "scan"),
                scan.ladderOf(best).stream()
                        .filter(point -> point.error() < 1e50)
                        .flatMapToDouble(point -> DoubleStream.of(point.setting(), point.seconds(), point.error()))
                        .toArray());
        measureCold(contender, best);
    }

    private void measureCold(Contender contender, Point best) throws IOException {
        double[] first = new double[bench.pace().repeats(best.seconds() < 0.5 ? 3 : 1)];
        double[] whole = new double[first.length];
        for (int k = 0; k < first.length; k++) {
            Bench.Finished finished = work(contender, 0, best.variant(), List.of(best.setting()));
            first[k] = checked(best, finished).first();
            whole[k] = finished.seconds();
        }
        bench.figures().put(contender.key(name, "first"), Bench.median(first));
        bench.figures().put(contender.key(name, "process"), Bench.median(whole));
    }

    private Point checked(Point best, Bench.Finished finished) {
        Point point = Point.parse(best.variant(), finished.lines().get(0));
        if (!point.meets()) {
            throw new IllegalStateException("a timed run of " + name + " missed its bound: " + point);
        }
        return point;
    }
}
