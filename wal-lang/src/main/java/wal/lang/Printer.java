package wal.lang;

/** Shows forms and values as text. A value of a kind that syntax lacks shows as its {@code toString}. */
public final class Printer {
    /** A value that is not a string, but is quoted like one inside a list. */
    public interface StringLike {}

    private Printer() {}

    /** What {@code print} shows. */
    public static String plain(Object value) {
        return value instanceof String || value instanceof StringLike ? value.toString() : quoted(value);
    }

    /** What the value looks like inside a list. */
    public static String quoted(Object value) {
        StringBuilder out = new StringBuilder();
        append(out, value);
        return out.toString();
    }

    private static void append(StringBuilder out, Object value) {
        if (value instanceof String || value instanceof StringLike) {
            out.append('"').append(value.toString().replace("\"", "\\\"")).append('"');
        } else if (value instanceof Double number) {
            out.append(FloatText.shortest(number));
        } else if (value instanceof WalList list) {
            appendList(out, list);
        } else {
            out.append(value);
        }
    }

    private static void appendList(StringBuilder out, WalList list) {
        String mark = markOf(list);
        if (!mark.isEmpty()) {
            append(out.append(mark), list.get(1));
            return;
        }
        out.append('(');
        for (int i = 0; i < list.size(); i++) {
            append(i == 0 ? out : out.append(' '), list.get(i));
        }
        out.append(')');
    }

    private static String markOf(WalList list) {
        if (list.size() != 2 || !(list.get(0) instanceof Symbol head)) {
            return "";
        }
        return switch (head.name()) {
            case Forms.QUOTE -> "'";
            case Forms.QUASIQUOTE -> "`";
            case Forms.UNQUOTE -> ",";
            case Forms.SPLICE -> ",@";
            default -> "";
        };
    }
}
