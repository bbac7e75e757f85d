package org.pushrod.viewer.internal.work;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pushrod.core.SceneException;
import org.pushrod.core.Signal;
import org.pushrod.core.internal.bind.SignalNames;
import org.pushrod.core.internal.spec.Input;
import org.pushrod.core.internal.units.Units;
import org.pushrod.scene.internal.csv.Heading;
import org.pushrod.scene.internal.csv.LogReader;
import org.pushrod.scene.internal.text.FileSource;
import org.pushrod.viewer.internal.live.Trace;

/** A measured log, with its columns laid over signals. */
public final class Log {
    private static final int BINS = 1000;

    private record Laid(String column, Input.Table table) {}

    private record Binned(double from, double to, Trace trace) {}

    private final Path file;
    private final List<Heading> headings;
    private final Map<String, Laid> laid = new LinkedHashMap<>();
    private final Map<String, Binned> binned = new HashMap<>();

    /** Reads the header, or throws a SceneException. */
    public Log(Path file) {
        this.file = file;
        headings = LogReader.headings(FileSource.LOCAL, file.toString());
    }

    public Path file() {
        return file;
    }

    /** The columns whose unit suits a signal's. */
    public List<String> columnsFor(String unit) {
        return headings.stream()
                .filter(heading -> !heading.is("time"))
                .filter(heading -> heading.unit().isEmpty() ? unit.equals("1") : Units.fits(heading.unit(), unit))
                .map(Heading::name)
                .toList();
    }

    /** Lays the given columns over their signals and plots those; with none given, each column over its namesake. */
    void match(Map<String, String> columnsBySignal, List<Signal> signals, Plots plots) {
        columnsBySignal.forEach((signal, column) -> {
            if (signals.stream().noneMatch(known -> known.name().equals(signal))) {
                throw new SceneException("--match: " + SignalNames.unknown(signal, signals));
            }
            lay(signal, plots.unit(signal), column);
        });
        List<String> plotted = plots.signals();
        for (String signal : columnsBySignal.isEmpty() ? plotted : List.<String>of()) {
            namesake(signal, plots.unit(signal), true).ifPresent(column -> lay(signal, plots.unit(signal), column));
        }
        if (laid.isEmpty()) {
            signals.stream()
                    .filter(signal ->
                            namesake(signal.name(), signal.unit(), false).isPresent())
                    .limit(3)
                    .forEach(signal -> lay(signal.name(), signal.unit(), signal.name()));
        }
        laid.keySet().stream().filter(signal -> !plotted.contains(signal)).forEach(plots::toggle);
    }

    /** The column with the signal's name, or with the word after its dot. */
    private Optional<String> namesake(String signal, String unit, boolean orQuantity) {
        String quantity = signal.substring(signal.lastIndexOf('.') + 1);
        return columnsFor(unit).stream()
                .filter(column -> column.equalsIgnoreCase(signal) || (orQuantity && column.equalsIgnoreCase(quantity)))
                .findFirst();
    }

    /**
     * Lays a column over a signal; an empty name takes it off.
     *
     * @throws SceneException if the log has no such column, or its unit does not suit
     */
    public void lay(String signal, String unit, String column) {
        if (column.isEmpty()) {
            laid.remove(signal);
        } else {
            laid.put(signal, new Laid(column, LogReader.column(file, column, unit)));
        }
        binned.remove(signal);
    }

    /** The column over a signal, or an empty string. */
    public String column(String signal) {
        Laid entry = laid.get(signal);
        return entry == null ? "" : entry.column();
    }

    boolean isUnused() {
        return laid.isEmpty();
    }

    /** The column over a signal, binned by its extremes like a simulated one. */
    public Optional<Trace> trace(String signal, double from, double to) {
        Laid entry = laid.get(signal);
        if (entry == null) {
            return Optional.empty();
        }
        Binned known = binned.get(signal);
        if (known == null || known.from() != from || known.to() != to) {
            known = new Binned(from, to, bin(signal, entry.table(), from, to));
            binned.put(signal, known);
        }
        return Optional.of(known.trace());
    }

    private static Trace bin(String signal, Input.Table table, double from, double to) {
        double[] times = table.times();
        double[] values = table.values();
        double start = Math.max(from, times[0]);
        double step = (Math.min(to, times[times.length - 1]) - start) / BINS;
        Trace trace = new Trace(List.of(signal), start, step, BINS + 1);
        int row = 0;
        for (int bin = 0; bin <= BINS && step > 0; bin++) {
            double low = Double.POSITIVE_INFINITY;
            double high = Double.NEGATIVE_INFINITY;
            for (; row < times.length - 1 && times[row + 1] <= trace.time(bin); row++) {
                low = bin == 0 ? low : Math.min(low, values[row + 1]);
                high = bin == 0 ? high : Math.max(high, values[row + 1]);
            }
            int next = Math.min(row + 1, times.length - 1);
            double share = next == row ? 0 : (trace.time(bin) - times[row]) / (times[next] - times[row]);
            trace.put(0, low, high, values[row] + share * (values[next] - values[row]));
            trace.next();
        }
        return trace;
    }
}
