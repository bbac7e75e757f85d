package org.pushrod.cli.internal;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.pushrod.core.internal.units.Words;

/** Rows of text in aligned columns. */
final class TextTable {
    private final List<List<String>> rows = new ArrayList<>();

    TextTable row(String... cells) {
        return row(List.of(cells));
    }

    TextTable row(List<String> cells) {
        List<String> row = new ArrayList<>();
        for (String cell : cells) {
            row.add(Words.oneLine(cell));
        }
        rows.add(row);
        return this;
    }

    /** Prints the rows indented, under a heading; nothing if there are none. */
    void print(PrintWriter out, String heading) {
        if (!rows.isEmpty()) {
            out.println();
            out.println(Words.oneLine(heading));
            print(out);
        }
    }

    void print(PrintWriter out) {
        int columns = 0;
        for (List<String> row : rows) {
            columns = Math.max(columns, row.size());
        }
        int[] widths = new int[columns];
        for (List<String> row : rows) {
            for (int i = 0; i < row.size(); i++) {
                widths[i] = Math.max(widths[i], row.get(i).length());
            }
        }
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int i = 0; i < row.size(); i++) {
                if (widths[i] > 0) {
                    line.append("  ")
                            .append(row.get(i))
                            .append(" ".repeat(widths[i] - row.get(i).length()));
                }
            }
            out.println(line.toString().stripTrailing());
        }
    }
}
