package wal.runtime.wave;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import wal.trace.Hierarchy;
import wal.trace.Variable;

/** Every variable of a trace by its full name. Making it costs time for each, so it is made only when all are needed. */
final class NameTable {
    /** The declared variables in order, then the vectors joined from split bits. */
    final Map<String, Variable> variables;
    /** A second way to those whose name is no symbol. */
    final Map<String, Variable> byPlainName = new HashMap<>();
    /** The few variables whose own name an earlier one had taken. */
    final Map<Variable, String> renamed = new HashMap<>();

    private final Map<String, Integer> repeats = new HashMap<>();

    NameTable(Hierarchy hierarchy, Function<Variable, String> ownName) {
        variables = new LinkedHashMap<>(hierarchy.variables().size() * 2);
        for (List<Variable> declared : List.of(hierarchy.variables(), hierarchy.joinedVectors())) {
            for (Variable variable : declared) {
                add(variable, ownName.apply(variable));
            }
        }
    }

    private void add(Variable variable, String name) {
        Variable first = variables.putIfAbsent(name, variable);
        if (first == null && NameSpelling.isOdd(name)) {
            byPlainName.putIfAbsent(NameSpelling.plain(name), variable);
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
}
