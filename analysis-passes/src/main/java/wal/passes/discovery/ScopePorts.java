package wal.passes.discovery;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import wal.runtime.wave.SignalNames;
import wal.trace.Scope;
import wal.trace.Variable;

/** The signals of one scope, sorted out by their names into valids, readies and everything else. */
final class ScopePorts {
    /** A valid or ready with one of these after it is a stage of logic, not a port. */
    private static final Set<String> STAGE_WORDS = Set.of(
            "reg", "r", "q", "d", "ff", "next", "nxt", "n", "prev", "past", "last", "dly", "delay", "delayed", "early",
            "sync", "cnt", "count", "counter", "for", "mask", "b");

    final Scope scope;
    final List<PortName.Split> valids = new ArrayList<>();
    final List<PortName.Split> readies = new ArrayList<>();

    private final Design design;
    /** Every name in the scope, by its words run together. Made only for scopes that have a valid. */
    private @Nullable TreeMap<String, List<PortName>> byWords;

    ScopePorts(Design design, Scope scope) {
        this.design = design;
        this.scope = scope;
        for (Variable variable : scope.variables()) {
            String lower = variable.name().toLowerCase(Locale.ROOT);
            boolean promising =
                    lower.contains("val") || lower.contains("vld") || lower.contains("ready") || lower.contains("rdy");
            if (promising && Design.isWire(variable)) {
                classify(PortName.of(design.wire(variable), SignalNames.spelled(variable.name())));
            }
        }
    }

    private void classify(PortName name) {
        Optional<PortName.Split> valid = name.splitAt(StreamRoles.VALID_SPELLINGS);
        Optional<PortName.Split> ready = name.splitAt(StreamRoles.READY_SPELLINGS);
        // In valid_ready and the like, the later word says what the signal is.
        boolean isReady = ready.isPresent()
                && (valid.isEmpty()
                        || ready.get().tail().size() < valid.get().tail().size());
        (isReady ? ready : valid).filter(ScopePorts::isPort).ifPresent(isReady ? readies::add : valids::add);
    }

    private static boolean isPort(PortName.Split split) {
        return split.tail().stream().noneMatch(word -> STAGE_WORDS.contains(word.text()));
    }

    /** The names whose words, run together, start so. */
    List<PortName> startingWith(String squashed) {
        if (byWords == null) {
            byWords = new TreeMap<>();
            index(byWords, scope, "");
        }
        return byWords.subMap(squashed, squashed + Character.MAX_VALUE).values().stream()
                .flatMap(List::stream)
                .toList();
    }

    /** A payload that is a struct or a record shows as a scope, whose signals count as this one's. */
    private void index(Map<String, List<PortName>> names, Scope within, String prefix) {
        for (Wire wire : design.wiresIn(within)) {
            PortName name = PortName.of(
                    wire, prefix + SignalNames.spelled(wire.variable().name()));
            names.computeIfAbsent(Words.squash(name.words()), unused -> new ArrayList<>())
                    .add(name);
        }
        for (Scope child : within.children()) {
            List<String> words = Words.texts(child.name());
            boolean isBundle = !words.isEmpty() && StreamRoles.BUNDLES.contains(words.get(words.size() - 1));
            if (isBundle || !prefix.isEmpty()) {
                index(names, child, prefix + SignalNames.spelled(child.name()) + ".");
            }
        }
    }

    boolean hasValid(String key) {
        return valids.stream().anyMatch(valid -> valid.key().equals(key));
    }
}
