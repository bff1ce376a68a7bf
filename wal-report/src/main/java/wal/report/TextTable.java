package wal.report;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** Rows of text in aligned columns. A column of numbers is aligned to the right. */
public final class TextTable {
    private final List<String> header;
    private final List<List<String>> rows = new ArrayList<>();

    /** Without a header, no header line is written. */
    public TextTable(List<String> header) {
        this.header = header.stream().map(Ink::safe).toList();
    }

    public void add(List<String> cells) {
        rows.add(cells.stream().map(Ink::safe).toList());
    }

    public void write(Writer out, String indent, Ink ink) throws IOException {
        int columns = rows.isEmpty() ? header.size() : rows.get(0).size();
        int[] widths = new int[columns];
        boolean[] numeric = new boolean[columns];
        for (int column = 0; column < columns; column++) {
            widths[column] = header.isEmpty() ? 0 : width(header.get(column));
            numeric[column] = !header.isEmpty();
            for (List<String> row : rows) {
                widths[column] = Math.max(widths[column], width(row.get(column)));
                numeric[column] &= looksNumeric(row.get(column));
            }
        }
        if (!header.isEmpty()) {
            out.write(indent + ink.faint(line(header, widths, numeric)) + "\n");
        }
        for (List<String> row : rows) {
            out.write(indent + line(row, widths, numeric) + "\n");
        }
    }

    private static boolean looksNumeric(String cell) {
        return cell.isEmpty() || "-<>".indexOf(cell.charAt(0)) >= 0 || Character.isDigit(cell.charAt(0));
    }

    private static String line(List<String> cells, int[] widths, boolean[] numeric) {
        StringJoiner line = new StringJoiner("  ");
        for (int column = 0; column < widths.length; column++) {
            String cell = cells.get(column);
            String padding = " ".repeat(widths[column] - width(cell));
            line.add(numeric[column] ? padding + cell : cell + padding);
        }
        return line.toString().stripTrailing();
    }

    private static int width(String cell) {
        return cell.codePointCount(0, cell.length());
    }
}
