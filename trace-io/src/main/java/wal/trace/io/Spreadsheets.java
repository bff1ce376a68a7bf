package wal.trace.io;

/** Keeps text in a CSV file from being run as a formula. */
public final class Spreadsheets {
    private static final String FORMULA_STARTS = "=+-@\t\r";

    private Spreadsheets() {}

    /** The text, after an apostrophe if a spreadsheet would take it for a formula. */
    public static String guard(String text) {
        return needsGuard(text) ? "'" + text : text;
    }

    /** Undoes {@link #guard}. */
    public static String unguard(String field) {
        return field.startsWith("'") && needsGuard(field) ? field.substring(1) : field;
    }

    private static boolean needsGuard(String text) {
        int start = 0;
        while (text.startsWith("'", start)) {
            start++;
        }
        boolean formula = start < text.length() && FORMULA_STARTS.indexOf(text.charAt(start)) >= 0;
        return formula && !text.substring(start).matches("[-+][0-9]*+[.,]?[0-9]*+([eE][-+]?[0-9]+)?");
    }
}
