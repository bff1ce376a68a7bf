package wal.runtime.builtins;

import java.util.Locale;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import wal.codegen.Builtin;
import wal.lang.Printer;
import wal.lang.WalList;
import wal.runtime.eval.Machine;
import wal.runtime.text.Glob;
import wal.runtime.text.Printf;

/** Strings and output. */
public final class TextBuiltins {
    private TextBuiltins() {}

    /** The values as {@code print} shows them, with nothing between. */
    public static String joined(Object[] values) {
        StringBuilder text = new StringBuilder();
        for (Object value : values) {
            text.append(Printer.plain(value));
        }
        return text.toString();
    }

    @Builtin(
            name = "print",
            reserved = true,
            doc = "Writes the values with nothing between them, then a line end.",
            example = "(print \"cycles: \" 10) => None")
    static void print(Machine machine, Object... values) {
        machine.host().print(joined(values) + "\n");
    }

    @Builtin(
            name = "printf",
            reserved = true,
            doc = "Writes what `format` gives, and adds no line end.",
            example = "(printf \"%d cycles\\n\" 10) => None")
    static void printf(Machine machine, String format, Object... values) {
        machine.host().print(Printf.format(format, values));
    }

    @Builtin(
            name = "format",
            pure = true,
            doc = "A string from directives as in C: `%d %x %o %f %e %g %s %r %c %%`, with flags, width and precision.",
            example = "(format \"%s: %04x, %.1f%%\" 'addr 255 12.34) => \"addr: 00ff, 12.3%\"")
    static String format(String format, Object... values) {
        return Printf.format(format, values);
    }

    @Builtin(
            name = "split",
            pure = true,
            doc = "The parts of a string between separators; without one, its words.",
            example = "(split \"tb.dut.clk\" \".\") => (\"tb\" \"dut\" \"clk\")")
    static WalList split(String text, @Nullable String separator) {
        if (separator == null) {
            return text.isBlank()
                    ? WalList.EMPTY
                    : WalList.of((Object[]) text.strip().split("\\s+", -1));
        }
        if (separator.isEmpty()) {
            return Sequences.elements(text, 0);
        }
        WalList parts = WalList.EMPTY;
        int from = 0;
        for (int at = text.indexOf(separator); at >= 0; at = text.indexOf(separator, from)) {
            parts = parts.append(text.substring(from, at));
            from = at + separator.length();
        }
        return parts.append(text.substring(from));
    }

    @Builtin(
            name = "join",
            pure = true,
            doc = "The elements as `print` shows them, with the separator between.",
            example = "(join '(1 2 3) \", \") => \"1, 2, 3\"")
    static String join(WalList list, @Nullable String separator) {
        StringJoiner text = new StringJoiner(separator == null ? "" : separator);
        for (Object element : list) {
            text.add(Printer.plain(element));
        }
        return text.toString();
    }

    @Builtin(
            name = "replace",
            pure = true,
            doc = "The string with every `old` in it replaced.",
            example = "(replace \"in_valid\" \"valid\" \"ready\") => \"in_ready\"")
    static String replace(String text, String old, String replacement) {
        return text.replace(old, replacement);
    }

    @Builtin(
            name = "trim",
            pure = true,
            doc = "The string without white space at its ends.",
            example = "(trim \" a \") => \"a\"")
    static String trim(String text) {
        return text.strip();
    }

    @Builtin(name = "upper", pure = true, doc = "The string in upper case.", example = "(upper \"idle\") => \"IDLE\"")
    static String upper(String text) {
        return text.toUpperCase(Locale.ROOT);
    }

    @Builtin(name = "lower", pure = true, doc = "The string in lower case.", example = "(lower \"IDLE\") => \"idle\"")
    static String lower(String text) {
        return text.toLowerCase(Locale.ROOT);
    }

    @Builtin(
            name = "starts-with?",
            pure = true,
            doc = "Whether the string starts so.",
            example = "(starts-with? \"tb.clk\" \"tb.\") => true")
    static boolean startsWith(String text, String prefix) {
        return text.startsWith(prefix);
    }

    @Builtin(
            name = "ends-with?",
            pure = true,
            doc = "Whether the string ends so.",
            example = "(ends-with? \"tb.clk\" \"rst\") => false")
    static boolean endsWith(String text, String suffix) {
        return text.endsWith(suffix);
    }

    @Builtin(
            name = "glob?",
            pure = true,
            doc = "Whether the whole string fits a pattern in which `*` is any run of characters and `?` any one.",
            example = "(glob? \"tb.dut.clk\" \"tb.*clk\") => true")
    static boolean fitsGlob(String text, String pattern) {
        return Glob.matches(pattern, text);
    }
}
