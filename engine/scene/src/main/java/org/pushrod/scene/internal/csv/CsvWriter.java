package org.pushrod.scene.internal.csv;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.pushrod.core.Recorder;
import org.pushrod.core.Signal;
import org.pushrod.scene.internal.text.AtomicFile;

/** Streams rows to a CSV file: commas, decimal points, UTF-8. The file appears on {@link #commit()}. */
public final class CsvWriter implements Recorder, AutoCloseable {
    private final AtomicFile file;
    private final StringBuilder line = new StringBuilder();

    /** Starts a file with a header row. */
    public CsvWriter(Path path, List<String> header) {
        file = AtomicFile.open(path);
        row(header.stream().map(CsvWriter::text).toList());
    }

    /** Starts a recording, headed as in {@code time [s],rod.speed [m/s]}. */
    public static CsvWriter recording(Path path, List<Signal> signals) {
        List<String> header = new ArrayList<>(List.of(heading("time", "s")));
        signals.forEach(signal -> header.add(heading(signal.name(), signal.unit())));
        return new CsvWriter(path, header);
    }

    public static String heading(String name, String unit) {
        return name + " [" + unit + "]";
    }

    /** A cell that a spreadsheet shows as this text, and never runs as a formula. */
    public static String text(String text) {
        String start = text.stripLeading();
        boolean formula = (!start.isEmpty() && "=+-@".indexOf(start.charAt(0)) >= 0)
                || text.startsWith("\t")
                || text.startsWith("\r");
        String cell = formula ? "'" + text : text;
        boolean plain = cell.chars().noneMatch(c -> ",;\t\"\r\n".indexOf(c) >= 0);
        return plain ? cell : '"' + cell.replace("\"", "\"\"") + '"';
    }

    /** A cell that reads back as exactly this number; empty for NaN. */
    public static String number(double value) {
        return append(new StringBuilder(), value).toString();
    }

    private static StringBuilder append(StringBuilder out, double value) {
        if (!Double.isFinite(value)) {
            return out.append(Double.isNaN(value) ? "" : value > 0 ? "inf" : "-inf");
        }
        return Math.abs(value) < 1e15 && value == Math.rint(value) ? out.append((long) value) : out.append(value);
    }

    /** Writes cells that {@link #text} and {@link #number} have made. */
    public void row(List<String> cells) {
        file.append(String.join(",", cells) + "\n");
    }

    @Override
    public void sample(double time, double[] values) {
        line.setLength(0);
        // 9 x 0.001 is 0.009000000000000001, which nobody wants to read.
        double grain = time < 1e3 ? 1e12 : 1e8;
        append(line, Math.rint(time * grain) / grain);
        for (double value : values) {
            append(line.append(','), value);
        }
        file.append(line.append('\n').toString());
    }

    public void commit() {
        file.commit();
    }

    @Override
    public void close() {
        file.close();
    }
}
