package org.pushrod.scene.internal.csv;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pushrod.core.SceneException;
import org.pushrod.core.internal.bind.Library;
import org.pushrod.core.internal.bind.Limits;
import org.pushrod.core.internal.bind.Place;
import org.pushrod.core.internal.spec.Input;
import org.pushrod.core.internal.units.Conversion;
import org.pushrod.core.internal.units.Format;
import org.pushrod.core.internal.units.Numeral;
import org.pushrod.core.internal.units.UnitException;
import org.pushrod.core.internal.units.Units;
import org.pushrod.core.internal.units.Words;
import org.pushrod.scene.internal.text.FileErrors;
import org.pushrod.scene.internal.text.FileSource;

/** Reads a measured log: a header with units, perhaps a title above it, then one row for each moment. */
public final class LogReader {
    private static final int PREAMBLE_ROWS = 1000;
    /** Two doubles a row, held twice while the arrays grow, in at most 60 % of the heap. */
    private static final int HEAP_PER_ROW = 64;

    private final CsvReader csv;
    private final String file;
    private List<String> header = List.of();
    private List<Heading> headings = List.of();
    private Place headerPlace;
    private List<String> row;

    private LogReader(InputStream in, String file) throws IOException {
        this.csv = new CsvReader(in, file);
        this.file = file;
        this.headerPlace = new Place(file, 0);
        this.row = csv.next();
        for (int i = 0; !row.isEmpty() && i < PREAMBLE_ROWS; i++) {
            long numbers = row.stream().filter(CsvReader::isNumeric).count();
            if (!header.isEmpty() && (numbers > 1 || CsvReader.isNumeric(row.get(0)))) {
                return;
            }
            if (numbers == 0 && row.size() > 1) {
                takeHeader();
            }
            row = csv.next();
        }
        throw new SceneException(headerPlace.problem(
                "", header.isEmpty() ? "has no header such as time [s],force [N]" : "has no rows of numbers"));
    }

    /** The columns of a log. */
    public static List<Heading> headings(FileSource source, String file) {
        try (InputStream in = source.open(file, Limits.LOG_BYTES)) {
            return new LogReader(in, file).headings;
        } catch (IOException e) {
            throw FileErrors.reading(file, e);
        }
    }

    /** One column of a file on the disk, in SI units of the given kind. */
    public static Input.Table column(Path file, String name, String kind) {
        return column(FileSource.LOCAL, new Library.Column(file.toString(), name, "", "", kind));
    }

    /** One column against time, in SI units. A row whose cell is empty is left out. Times are as in the file. */
    public static Input.Table column(FileSource source, Library.Column column) {
        try (InputStream in = source.open(column.file(), Limits.LOG_BYTES)) {
            return new LogReader(in, column.file()).read(column);
        } catch (IOException e) {
            throw FileErrors.reading(column.file(), e);
        }
    }

    /** Takes the row as the header, or as the units of the header above it. */
    private void takeHeader() {
        List<Heading> below = row.stream().map(Heading::of).toList();
        boolean units = row.size() <= header.size()
                && headings.stream().allMatch(heading -> heading.unit().isEmpty())
                && below.stream().anyMatch(cell -> Units.fits(bare(cell), "s"));
        if (!units && row.size() == header.size() && hasUnits(headings) && !hasUnits(below)) {
            throw new SceneException(
                    csv.place().problem("", "expected numbers, since the header above gives the units"));
        }
        List<Heading> merged = new ArrayList<>();
        for (int i = 0; units && i < header.size(); i++) {
            merged.add(new Heading(header.get(i), i < below.size() ? bare(below.get(i)) : ""));
        }
        headings = units ? List.copyOf(merged) : below;
        if (!units) {
            header = row;
            headerPlace = csv.place();
        }
    }

    private static boolean hasUnits(List<Heading> cells) {
        return cells.stream().anyMatch(cell -> !cell.name().isEmpty() && Units.fits(cell.unit(), "s"));
    }

    private static String bare(Heading cell) {
        return cell.name().isEmpty() ? cell.unit() : cell.unit().isEmpty() ? cell.name() : "?";
    }

    private Input.Table read(Library.Column column) throws IOException {
        int clock = column.time().isEmpty() ? timeColumn() : find(column.time());
        int wanted = column.name().isEmpty() && headings.size() == 2 ? 1 - clock : find(column.name());
        Conversion seconds = conversion(clock, "", "s");
        Conversion unit = conversion(wanted, column.unit(), column.kind());
        long most = Math.min(Integer.MAX_VALUE / 2, Runtime.getRuntime().maxMemory() / HEAP_PER_ROW);
        double[] times = new double[1024];
        double[] values = new double[1024];
        int count = 0;
        for (; !row.isEmpty(); row = csv.next()) {
            csv.checkWidth(row, headings.size());
            if (wanted >= row.size() || row.get(wanted).isEmpty() || row.equals(header)) {
                continue;
            }
            if (count == most) {
                throw new SceneException(csv.place()
                        .problem("", "more than " + most + " rows do not fit in memory; thin the log or raise -Xmx"));
            }
            if (count == times.length) {
                times = Arrays.copyOf(times, (int) Math.min(most, 2L * count));
                values = Arrays.copyOf(values, times.length);
            }
            times[count] = number(clock, seconds);
            values[count] = number(wanted, unit);
            if (count > 0 && times[count] < times[count - 1]) {
                throw fault(
                        clock,
                        "must not fall, but " + Format.in(times[count], "s", 12) + " follows "
                                + Format.in(times[count - 1], "s", 12));
            }
            count++;
        }
        if (count == 0) {
            throw new SceneException(
                    new Place(file, 0).problem(headings.get(wanted).name(), "has no values"));
        }
        times = Arrays.copyOf(times, count);
        return new Input.Table(times, Arrays.copyOf(values, count), true, 0);
    }

    private double number(int column, Conversion conversion) {
        String cell = column < row.size() ? row.get(column) : "";
        try {
            Numeral number = csv.numeral(cell);
            double value = conversion.toSi(number);
            boolean plain = number.divisor() == 1 && cell.indexOf(':') < 0 && cell.indexOf('/') < 0;
            if (plain
                    && Double.isFinite(value)
                    && (number.rest().isEmpty()
                            || number.rest().equals(headings.get(column).unit()))) {
                return value;
            }
        } catch (UnitException e) {
            throw fault(column, cell.isEmpty() ? "is empty" : String.valueOf(e.getMessage()));
        }
        throw fault(column, Words.quote(cell) + " is not a finite number");
    }

    private SceneException fault(int column, String cause) {
        return new SceneException(
                csv.place().problem(Words.brief(headings.get(column).name()), cause));
    }

    private int timeColumn() {
        int timed = -1;
        for (int i = headings.size() - 1; i >= 0; i--) {
            Heading heading = headings.get(i);
            if (heading.is("time")) {
                return find("time");
            }
            timed = Units.fits(heading.unit(), "s") ? i : timed;
        }
        if (timed < 0) {
            throw new SceneException(headerPlace.problem("", "has no time column, such as time [s]"));
        }
        return timed;
    }

    private int find(String name) {
        int[] found = IntStream.range(0, headings.size())
                .filter(i -> headings.get(i).is(name))
                .toArray();
        if (found.length > 1) {
            found = Arrays.stream(found)
                    .filter(i -> headings.get(i).name().equals(name))
                    .toArray();
            if (found.length != 1) {
                throw new SceneException(headerPlace.problem("", "has two columns named " + Words.quote(name)));
            }
        }
        if (found.length == 0) {
            String cause = name.isEmpty() ? "has several columns, so name one" : "has no column " + Words.quote(name);
            List<String> names = headings.stream()
                    .map(heading -> Words.brief(heading.name()))
                    .toList();
            throw new SceneException(headerPlace.problem("", cause + Words.hint(name, names)));
        }
        return found[0];
    }

    private Conversion conversion(int column, String otherwise, String kind) {
        Heading heading = headings.get(column);
        String name = Words.brief(heading.name());
        String unit = heading.unit().isEmpty() ? otherwise : heading.unit();
        if (unit.isEmpty() && !Units.isRatio(kind)) {
            throw new SceneException(
                    headerPlace.problem(name, "needs a unit in the header, as in " + name + " [" + kind + "]"));
        }
        try {
            Conversion conversion = Units.conversion(unit, kind);
            if (!otherwise.isEmpty() && !Units.conversion(otherwise, kind).equals(conversion)) {
                throw new UnitException("the header says " + unit + ", but the scene says " + otherwise);
            }
            return conversion;
        } catch (UnitException e) {
            throw new SceneException(headerPlace.problem(name, String.valueOf(e.getMessage())));
        }
    }
}
