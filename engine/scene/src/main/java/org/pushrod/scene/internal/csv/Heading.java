package org.pushrod.scene.internal.csv;

/**
 * The head of a column: {@code force [N]} or {@code force (N)}.
 *
 * @param unit as written, or an empty string
 */
public record Heading(String name, String unit) {
    public static Heading of(String cell) {
        int open = cell.endsWith("]") ? cell.lastIndexOf('[') : cell.endsWith(")") ? cell.indexOf('(') : -1;
        if (open < 0) {
            return new Heading(cell, "");
        }
        return new Heading(
                cell.substring(0, open).strip(),
                cell.substring(open + 1, cell.length() - 1).strip());
    }

    /** Whether a user means this column: case does not count, and the unit may be given too. */
    public boolean is(String wanted) {
        Heading other = of(wanted);
        return name.equalsIgnoreCase(wanted) || (name.equalsIgnoreCase(other.name) && unit.equals(other.unit));
    }
}
