package wal.runtime.wave;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import wal.runtime.text.Glob;
import wal.trace.Hierarchy;
import wal.trace.Scope;
import wal.trace.Variable;

/** The names by which programs know the signals and scopes of a trace: an index {@code [3]} is {@code <3>}. */
public final class SignalNames {
    private final Hierarchy hierarchy;
    private final Map<Scope, String> scopeNames = new HashMap<>();
    private final Map<String, Scope> scopes = new LinkedHashMap<>();
    private final Map<String, Variable> variables;
    /** A second way to those whose name is no symbol. */
    private final Map<String, Variable> byPlainName = new HashMap<>();
    /** The few variables whose own name an earlier one had taken. */
    private final Map<Variable, String> renamed = new HashMap<>();

    public SignalNames(Hierarchy hierarchy) {
        this.hierarchy = hierarchy;
        this.variables = new LinkedHashMap<>(hierarchy.variables().size() * 2);
        for (Scope scope : hierarchy.scopes()) {
            String name = inScope(requireNonNull(scope.parent()), scope.name());
            scopeNames.put(scope, name);
            scopes.putIfAbsent(name, scope);
        }
        Map<String, Integer> repeats = new HashMap<>();
        for (List<Variable> declared : List.of(hierarchy.variables(), hierarchy.joinedVectors())) {
            for (Variable variable : declared) {
                add(variable, repeats);
            }
        }
    }

    private void add(Variable variable, Map<String, Integer> repeats) {
        String name = inScope(variable.scope(), variable.name());
        Variable first = variables.putIfAbsent(name, variable);
        if (first == null && isOdd(name)) {
            byPlainName.putIfAbsent(plain(name), variable);
        }
        if (first == null || first.signal() == variable.signal()) {
            return;
        }
        boolean otherRange = !variable.range().isEmpty() && !variable.range().equals(first.range());
        String unique = otherRange ? name + variable.range().replace('[', '<').replace(']', '>') : name;
        while (variables.putIfAbsent(unique, variable) != null) {
            unique = name + "$" + (repeats.merge(name, 1, Integer::sum) + 1);
        }
        renamed.put(variable, unique);
    }

    /** A name as a program writes it. */
    public static String spelled(String declared) {
        if (declared.indexOf('[') < 0 && declared.indexOf('(') < 0) {
            return declared;
        }
        char[] name = declared.toCharArray();
        for (int open = 0; open < name.length; open++) {
            if (name[open] == '[' || name[open] == '(') {
                spellIndex(name, open);
            }
        }
        return new String(name);
    }

    private static void spellIndex(char[] name, int open) {
        int firstDigit = open + 1 < name.length && name[open + 1] == '-' ? open + 2 : open + 1;
        int close = firstDigit;
        while (close < name.length && name[close] >= '0' && name[close] <= '9') {
            close++;
        }
        if (close > firstDigit && close < name.length && name[close] == (name[open] == '[' ? ']' : ')')) {
            name[open] = '<';
            name[close] = '>';
        }
    }

    public Hierarchy hierarchy() {
        return hierarchy;
    }

    /** Takes the name as declared, as {@link #spelled}, or as {@link #plain}. */
    public @Nullable Variable variable(String name) {
        Variable variable = variables.get(name);
        if (variable == null) {
            variable = variables.get(spelled(name));
        }
        return variable != null ? variable : byPlainName.get(name);
    }

    /** A name that can be written as a symbol: without the backslash of an escape, and with {@code _} for what is odd. */
    public static String plain(String name) {
        if (!isOdd(name)) {
            return name;
        }
        StringBuilder plain = new StringBuilder();
        for (int i = 0; i < name.length(); i++) {
            char character = name.charAt(i);
            if (character == '[' || character == '(') {
                plain.append('<');
            } else if (character == ']' || character == ')') {
                plain.append('>');
            } else if (character != '\\') {
                plain.append(isSymbolPart(character) ? character : '_');
            }
        }
        return (isSymbolStart(plain.isEmpty() ? ' ' : plain.charAt(0)) ? "" : "_") + plain;
    }

    private static boolean isOdd(String name) {
        for (int i = 0; i < name.length(); i++) {
            if (!isSymbolPart(name.charAt(i))) {
                return true;
            }
        }
        return name.isEmpty() || !isSymbolStart(name.charAt(0));
    }

    private static boolean isSymbolStart(char character) {
        return character == '_' || character == '.' || (character < 0x80 && Character.isLetter(character));
    }

    private static boolean isSymbolPart(char character) {
        boolean usual = (character >= 'a' && character <= 'z')
                || (character >= '0' && character <= '9')
                || character == '_'
                || character == '.';
        return usual || Character.isLetterOrDigit(character) || "-+*/=<>!?$%:,^~|".indexOf(character) >= 0;
    }

    public @Nullable Scope scope(String name) {
        return scopes.get(name);
    }

    public String nameOf(Variable variable) {
        String unique = renamed.get(variable);
        return unique != null ? unique : inScope(variable.scope(), variable.name());
    }

    public String nameOf(Scope scope) {
        return scopeNames.getOrDefault(scope, "");
    }

    /** The declared variables in order, then the vectors joined from split bits. */
    public Map<String, Variable> variables() {
        return Collections.unmodifiableMap(variables);
    }

    /** Those whose name fits one of the globs, or that lie in a scope that one of them names. */
    public Map<String, Variable> fitting(List<String> globs) {
        List<String> patterns = globs.stream()
                .map(SignalNames::spelled)
                .map(glob -> scopes.containsKey(glob) && !variables.containsKey(glob) ? glob + ".*" : glob)
                .toList();
        Map<String, Variable> fitting = new LinkedHashMap<>();
        variables.forEach((name, variable) -> {
            if (patterns.stream().anyMatch(pattern -> Glob.matches(pattern, name))) {
                fitting.put(name, variable);
            }
        });
        return fitting;
    }

    public Set<String> scopeNames() {
        return Collections.unmodifiableSet(scopes.keySet());
    }

    private String inScope(Scope scope, String name) {
        return scope.parent() == null ? spelled(name) : nameOf(scope) + "." + spelled(name);
    }
}
