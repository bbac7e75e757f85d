package org.pushrod.scene.internal.csv;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.pushrod.core.SceneException;
import org.pushrod.core.internal.bind.Place;
import org.pushrod.core.internal.units.Numeral;
import org.pushrod.core.internal.units.UnitException;
import org.pushrod.core.internal.units.Words;
import org.pushrod.scene.internal.text.TextDecoder;

/** Reads a table as people and spreadsheets save it. The separator and the decimal mark come from its first rows. */
public final class CsvReader {
    private static final int SAMPLE = 1 << 15;
    private static final int SAMPLE_ROWS = 300;
    private static final String SEPARATORS = "\t;|,";
    private static final Pattern GROUPED = Pattern.compile("\\D?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern DECIMAL_COMMA =
            Pattern.compile("\\D?(\\d*|\\d{1,3}([. ]\\d{3}){1,5}),\\d+([eE].\\d*)?");
    private static final Pattern DECIMAL_POINT =
            Pattern.compile("\\D?(\\d*|\\d{1,3}([, ]\\d{3}){1,5})\\.\\d+([eE].\\d*)?");

    private final Rows rows;
    private final Numeral.Comma comma;

    /** The caller closes the stream. */
    public CsvReader(InputStream in, String file) throws IOException {
        Reader reader = TextDecoder.open(in, file);
        char[] chars = new char[SAMPLE];
        int length = 0;
        for (int more = 0; more >= 0 && length < SAMPLE; more = reader.read(chars, length, SAMPLE - length)) {
            length += more;
        }
        String head = new String(chars, 0, length).replace("\ufeff", "");
        char separator = ',';
        List<List<String>> sample = List.of();
        int best = 0;
        for (int i = 0; i < SEPARATORS.length(); i++) {
            List<List<String>> split = sample(head, SEPARATORS.charAt(i));
            int score = agreement(split);
            if (score > best) {
                best = score;
                separator = SEPARATORS.charAt(i);
                sample = split;
            }
        }
        rows = new Rows(head, reader, file, separator);
        comma = comma(sample, separator);
    }

    private static List<List<String>> sample(String head, char separator) throws IOException {
        List<List<String>> sample = new ArrayList<>();
        if (head.indexOf(separator) < 0) {
            return sample;
        }
        Rows rows = new Rows(head, Reader.nullReader(), "", separator);
        try {
            for (List<String> row = rows.next(); !row.isEmpty() && sample.size() < SAMPLE_ROWS; row = rows.next()) {
                sample.add(row);
            }
        } catch (SceneException cutInsideQuotes) {
            return sample;
        }
        return sample;
    }

    /** How well a separator fits: the rows that it splits, and among them those of the commonest width. */
    private static int agreement(List<List<String>> sample) {
        Map<Integer, Integer> widths = new HashMap<>();
        int split = 0;
        int most = 0;
        for (List<String> row : sample) {
            if (row.size() > 1) {
                int same = widths.getOrDefault(row.size(), 0) + 1;
                widths.put(row.size(), same);
                most = Math.max(most, same);
                split++;
            }
        }
        return split + most;
    }

    private static Numeral.Comma comma(List<List<String>> sample, char separator) {
        boolean commas = false;
        boolean points = false;
        for (List<String> row : sample) {
            for (String cell : row) {
                boolean comma = !commas
                        && cell.indexOf(',') >= 0
                        && DECIMAL_COMMA.matcher(cell).matches();
                boolean point = !points
                        && cell.indexOf('.') >= 0
                        && DECIMAL_POINT.matcher(cell).matches();
                if ((comma || point) && !GROUPED.matcher(cell).matches()) {
                    commas |= comma;
                    points |= point;
                }
            }
        }
        if (commas != points) {
            return commas ? Numeral.Comma.DECIMAL : Numeral.Comma.THOUSANDS;
        }
        return !commas && separator == ';' ? Numeral.Comma.DECIMAL : Numeral.Comma.UNKNOWN;
    }

    /** The next row that is not empty; none at the end. Empty cells at its end are left out. */
    public List<String> next() throws IOException {
        return rows.next();
    }

    /** The place of the last row. */
    public Place place() {
        return rows.place();
    }

    /**
     * The number that a cell starts with, by this file's decimal mark.
     *
     * @throws UnitException if there is none, or it is ambiguous
     */
    public Numeral numeral(String cell) {
        if (comma == Numeral.Comma.DECIMAL
                && cell.indexOf('.') > 0
                && GROUPED.matcher(cell).matches()) {
            throw new UnitException(Words.quote(cell) + " is ambiguous among decimal commas: it may mean "
                    + cell.replace('.', ',') + " or " + cell.replace(".", ""));
        }
        return Numeral.read(cell, comma);
    }

    /** Whether a cell holds digits and the marks of a number, and nothing else. */
    public static boolean isNumeric(String cell) {
        boolean digit = false;
        for (int i = 0; i < cell.length(); i++) {
            char c = Numeral.plain(cell.charAt(i));
            digit |= c >= '0' && c <= '9';
            if ((c < '0' || c > '9') && "+-.,' \u2019".indexOf(c) < 0 && !(digit && (c == 'e' || c == 'E'))) {
                return false;
            }
        }
        return digit;
    }

    /** Refuses a row that is wider than the header, as one with decimal commas between commas is. */
    public void checkWidth(List<String> row, int width) {
        if (row.size() > width) {
            throw new SceneException(place().problem(
                            "",
                            "has " + row.size() + " cells, but the header has " + width
                                    + "; with decimal commas, separate cells by semicolons"));
        }
    }
}
