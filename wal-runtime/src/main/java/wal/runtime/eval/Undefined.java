package wal.runtime.eval;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import wal.runtime.value.WalException;
import wal.runtime.wave.Timeline;
import wal.runtime.wave.Waves;

/** The errors for names that mean nothing, with a guess at what was meant. */
public final class Undefined {
    private Undefined() {}

    public static WalException value(String name, Frame frame) {
        Waves waves = frame.machine().waves();
        if (waves.isAlias(name)) {
            String target = waves.followAlias(name);
            return new WalException(name + " is an alias of " + target + ", which is no signal or variable")
                    .suggesting(target, waves.signalNames());
        }
        if (name.contains(".") || name.contains("^")) {
            return signal(name, waves);
        }
        List<String> known = new ArrayList<>(frame.variableNames());
        known.addAll(waves.signalNames());
        known.addAll(frame.machine().predefined().names());
        WalException error = new WalException(name + " is not defined").suggesting(name, known);
        if (waves.all().length == 0
                && List.of("INDEX", "MAX-INDEX", "TS", "SIGNALS", "SCOPES").contains(name)) {
            return error.withHint("it needs a trace; give one with -l TRACE");
        }
        return name.contains(":")
                ? error.withHint("in a slice, put blanks around the colon: v[i : 0]")
                : qualifying(error, name, waves);
    }

    public static WalException signal(String name, Waves waves) {
        if (waves.all().length == 0) {
            return new WalException("no signal named " + name + ", since no trace is loaded")
                    .withHint("give one with -l TRACE, or (load \"dump.vcd\")");
        }
        int caret = name.indexOf('^');
        if (caret > 0 && waves.find(name.substring(0, caret)) == null) {
            return new WalException("no trace has the id " + name.substring(0, caret))
                    .withHint("the loaded traces are " + waves.ids());
        }
        Timeline owner = waves.owner(name);
        WalException error = new WalException("no signal named " + name + (owner == null ? "" : " in " + owner.file()));
        if (waves.isScope(name)) {
            return error.withHint(name + " is a scope; list its signals with (find-signals \"" + name + ".*\")");
        }
        Optional<String> element = waves.signalNames().stream()
                .filter(other -> other.startsWith(name + "<"))
                .findFirst();
        if (element.isPresent()) {
            return error.withHint("an element of an array is written as in " + element.get());
        }
        return qualifying(error.suggesting(name, waves.signalNames()), name, waves);
    }

    static WalException function(String name, Frame frame) {
        List<String> known = new ArrayList<>(frame.variableNames());
        known.addAll(frame.machine().predefined().names());
        return new WalException("no function named " + name).suggesting(name, known);
    }

    private static WalException qualifying(WalException error, String name, Waves waves) {
        for (Timeline timeline : waves.all()) {
            if (timeline.probe(name) != null) {
                return error.withHint("with several traces, name the one you mean: " + waves.qualify(timeline, name));
            }
        }
        return error;
    }
}
