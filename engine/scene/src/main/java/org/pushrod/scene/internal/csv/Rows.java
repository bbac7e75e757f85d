package org.pushrod.scene.internal.csv;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pushrod.core.SceneException;
import org.pushrod.core.internal.bind.Limits;
import org.pushrod.core.internal.bind.Place;
import org.pushrod.core.internal.units.Numeral;
import org.pushrod.scene.internal.text.FileErrors;
import org.pushrod.scene.internal.text.TextDecoder;

/** Splits a stream of text into rows of trimmed cells. Empty rows and lines that start with # are passed over. */
final class Rows {
    private static final int LONGEST = 1 << 20;

    private final Reader in;
    private final String file;
    private final char separator;
    private final char[] buffer;
    private final StringBuilder cell = new StringBuilder();
    private int at;
    private int end;
    private long read;
    private int nextLine = 1;
    private int line;

    /** Takes the text that was read already, and the rest. */
    Rows(String head, Reader in, String file, char separator) {
        this.in = in;
        this.file = file;
        this.separator = separator;
        this.buffer = Arrays.copyOf(head.toCharArray(), Math.max(head.length(), 1 << 13));
        this.end = head.length();
    }

    /** The place of the last row. */
    Place place() {
        return new Place(file, line);
    }

    /** The next row, less its empty cells at the end; none at the end of the file. */
    List<String> next() throws IOException {
        List<String> cells = new ArrayList<>();
        while (cells.isEmpty() && peek() >= 0) {
            line = nextLine;
            split(cells);
            while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
                cells.remove(cells.size() - 1);
            }
        }
        return cells;
    }

    private void split(List<String> cells) throws IOException {
        boolean comment = peek() == '#';
        boolean quoted = false;
        cell.setLength(0);
        for (int length = 0; ; length++) {
            int c = take();
            if (length > LONGEST || (c < 0 && quoted)) {
                throw new SceneException(
                        place().problem("", quoted ? "a quote is never closed" : "the line is longer than 1 MB"));
            }
            if (c == '\r' && peek() == '\n') {
                continue;
            }
            boolean ends = c == '\n' || c == '\r';
            nextLine += ends ? 1 : 0;
            if (c == '"' && quoted && peek() == '"') {
                cell.append((char) take());
            } else if (c == '"' && !comment && (quoted || cell.toString().isBlank())) {
                quoted = !quoted;
            } else if (!quoted && (c < 0 || ends || c == separator)) {
                cells.add(TextDecoder.composed(cell.toString().strip()));
                cell.setLength(0);
                if (c != separator) {
                    break;
                }
            } else if (c != '\ufeff' && c != '\u200b' && c != '\u001a' && c != 0) {
                cell.append(c < 128 || Numeral.plain((char) c) != ' ' ? (char) c : ' ');
            }
        }
        if (comment) {
            uncomment(cells);
        }
    }

    /** Drops a comment, unless it is a header with units behind a #, as numerical programs write it. */
    private static void uncomment(List<String> cells) {
        if (cells.stream().filter(text -> text.endsWith("]")).count() >= 2) {
            cells.set(0, cells.get(0).substring(1).strip());
        } else if (!cells.get(0).matches("#+|#N/[ADV]|#\\p{Lu}[\\p{Lu}/0]*[!?]")) {
            // Those others are what a spreadsheet leaves in a cell that it could not work out.
            cells.clear();
        }
    }

    private int take() throws IOException {
        int c = peek();
        at += c < 0 ? 0 : 1;
        return c;
    }

    private int peek() throws IOException {
        if (at == end) {
            at = 0;
            end = Math.max(0, in.read(buffer));
            read += end;
            if (read > Limits.LOG_BYTES) {
                throw FileErrors.tooLarge(file, Limits.LOG_BYTES);
            }
        }
        return at < end ? buffer[at] : -1;
    }
}
