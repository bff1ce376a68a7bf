package wal.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import wal.lang.Spelling;
import wal.passes.UsageException;
import wal.runtime.wave.SignalNames;
import wal.trace.Trace;
import wal.trace.Variable;

/** The signals that a command line names. */
final class SignalChoice {
    private SignalChoice() {}

    /** Each name as given, and each signal that a glob fits under its own name. One that finds nothing is an error. */
    static Map<String, Variable> of(Trace trace, List<String> namesOrGlobs) {
        SignalNames names = new SignalNames(trace.hierarchy());
        Map<String, Variable> chosen = new LinkedHashMap<>();
        for (String given : namesOrGlobs) {
            Variable exact = names.variable(given);
            Map<String, Variable> found = exact != null ? Map.of(given, exact) : names.fitting(List.of(given));
            if (found.isEmpty()) {
                String hint = Spelling.hint(given, names.variables().keySet()).orElse("wal signals lists them");
                throw new UsageException("no signal named " + given + " in " + trace.name(), hint);
            }
            chosen.putAll(found);
        }
        return chosen;
    }
}
