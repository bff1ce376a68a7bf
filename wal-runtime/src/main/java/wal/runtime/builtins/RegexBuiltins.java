package wal.runtime.builtins;

import com.google.re2j.Matcher;
import com.google.re2j.Pattern;
import com.google.re2j.PatternSyntaxException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import wal.codegen.Builtin;
import wal.lang.WalList;
import wal.runtime.value.None;
import wal.runtime.value.WalException;

/** Regular expressions, in the syntax of RE2. They match in linear time, so no pattern can hang a program. */
public final class RegexBuiltins {
    private static final int MOST_REMEMBERED = 256;

    private final Map<String, Pattern> compiled = new HashMap<>();

    @Builtin(
            name = "match",
            pure = true,
            doc = "The first match of a regular expression in the string, as a list of it and its groups; `#f` if there"
                    + " is none.",
            example = "(match \"lane12_valid\" \"lane([0-9]+)\") => (\"lane12\" \"12\")")
    Object match(String text, String pattern) {
        Matcher matcher = compile(pattern).matcher(text);
        return matcher.find() ? groups(matcher) : false;
    }

    @Builtin(
            name = "match-all",
            pure = true,
            doc = "Every match of a regular expression in the string, each as `match` gives it.",
            example = "(match-all \"a1 b2\" \"[0-9]\") => ((\"1\") (\"2\"))")
    WalList matchAll(String text, String pattern) {
        Matcher matcher = compile(pattern).matcher(text);
        WalList matches = WalList.EMPTY;
        while (matcher.find()) {
            matches = matches.append(groups(matcher));
        }
        return matches;
    }

    @Builtin(
            name = "replace-regex",
            pure = true,
            doc = "The string with every match replaced. In the replacement, `$1` is the first group.",
            example = "(replace-regex \"mem<3>\" \"<([0-9]+)>\" \"_$1\") => \"mem_3\"")
    String replace(String text, String pattern, String replacement) {
        Pattern regex = compile(pattern);
        try {
            return regex.matcher(text).replaceAll(replacement);
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            throw new WalException("the replacement names a group that the pattern lacks").inOperand(2);
        }
    }

    private static WalList groups(Matcher matcher) {
        Object[] groups = new Object[matcher.groupCount() + 1];
        Arrays.setAll(groups, group -> Objects.requireNonNullElse(matcher.group(group), None.NONE));
        return WalList.wrap(groups);
    }

    private Pattern compile(String pattern) {
        if (compiled.size() >= MOST_REMEMBERED) {
            compiled.clear();
        }
        try {
            return compiled.computeIfAbsent(pattern, Pattern::compile);
        } catch (PatternSyntaxException e) {
            throw new WalException("not a valid regular expression: " + e.getDescription()).inOperand(1);
        }
    }
}
