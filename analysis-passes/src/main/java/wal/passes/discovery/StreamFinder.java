package wal.passes.discovery;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import wal.passes.UsageException;
import wal.trace.Scope;

/** Finds the streams of a design: by their names first, then by how they behave. */
public final class StreamFinder {

    /** Simulators declare signals in all sorts of orders, and results should not depend on which one ran. */
    private static final Comparator<Interface> IN_READING_ORDER = Comparator.<Interface, String>comparing(
                    stream -> Words.sortKey(stream.scope.path()))
            .thenComparing(stream -> Words.sortKey(stream.name))
            .thenComparing(stream -> stream.name);

    private final Design design;
    private final DomainFinder domains;
    private final StreamPairing pairing;

    public StreamFinder(Design design, DomainFinder domains) {
        this.design = design;
        this.domains = domains;
        this.pairing = new StreamPairing(design);
    }

    /** Each stream once, under its shallowest name, sorted by scope and name. */
    public List<Interface> findAll() {
        List<Interface> streams = new InterfaceMerger(design).merge(settle(pairing.readings()));
        Set<String> names = new HashSet<>();
        for (Interface stream : streams) {
            if (!names.add(stream.name)) {
                stream.name =
                        requireNonNull(stream.wires.get(StreamRoles.VALID)).name();
            }
        }
        return streams.stream().sorted(IN_READING_ORDER).toList();
    }

    /** The stream that the user named. What they left out is found beside what they gave. */
    public Interface given(Optional<String> valid, Optional<String> ready, Optional<String> name) {
        Interface stream;
        if (valid.isEmpty()) {
            stream = completed(StreamRoles.READY, ready.orElseThrow());
        } else if (ready.isEmpty()) {
            stream = completed(StreamRoles.VALID, valid.get());
        } else {
            stream = stated(valid.get(), ready.get());
        }
        stream.name = name.orElse(stream.name);
        return stream;
    }

    private Interface stated(String valid, String ready) {
        Optional<Wire> validWire = design.wire(valid);
        Wire readyWire = design.wire(ready).orElse(null);
        Interface stream =
                validWire.flatMap(wire -> pairing.around(wire, readyWire)).orElseGet(() -> bare(valid, readyWire));
        if (readyWire == null && !ready.equals(Design.NONE)) {
            stream.expressions.put(StreamRoles.READY, ready);
        }
        stream.expressions.forEach(design::checkReadable);
        domains.assign(List.of(stream));
        return stream;
    }

    /** A stream whose valid has no telling name, or is an expression. It belongs to the scope of its first signal. */
    private Interface bare(String valid, @Nullable Wire ready) {
        List<Wire> read = design.wiresIn(valid);
        Scope scope =
                read.isEmpty() ? design.scopes().get(0) : read.get(0).variable().scope();
        Interface stream = new Interface(valid, scope);
        Optional<Wire> signal = design.wire(valid);
        if (signal.isPresent()) {
            stream.wires.put(StreamRoles.VALID, signal.get());
        } else {
            stream.expressions.put(StreamRoles.VALID, valid);
        }
        if (ready != null) {
            stream.wires.put(StreamRoles.READY, ready);
        }
        return stream;
    }

    private Interface completed(String role, String text) {
        String name = design.wire(text).map(Wire::name).orElse(text);
        Predicate<Interface> isMeant = stream -> name.equals(stream.signals().get(role));
        List<StreamPairing.Reading> readings = pairing.readings().stream()
                .filter(reading -> reading.streams().stream().anyMatch(isMeant)
                        || reading.alternative().stream().anyMatch(isMeant))
                .toList();
        Optional<Interface> found = settle(readings).stream().filter(isMeant).findFirst();
        if (found.isPresent()) {
            return found.get();
        }
        if (role.equals(StreamRoles.READY)) {
            design.checkReadable(role, text);
            throw new UsageException("no valid goes with " + text, "give --set valid=SIGNAL as well");
        }
        Interface alone = stated(text, Design.NONE);
        alone.doubts.add(Interface.Doubt.noReady("give --set ready=CONDITION, or ready=none"));
        return alone;
    }

    /** Gives each stream its clock and reset, and chooses between readings. Here the trace is first read. */
    private List<Interface> settle(List<StreamPairing.Reading> readings) {
        List<Interface> all = new ArrayList<>();
        List<Interface> certain = new ArrayList<>();
        for (StreamPairing.Reading reading : readings) {
            all.addAll(reading.streams());
            all.addAll(reading.alternative());
            certain.addAll(reading.alternative().isEmpty() ? reading.streams() : List.of());
        }
        domains.assign(all);
        ReadingChooser chooser = new ReadingChooser(design, certain);
        return readings.stream()
                .flatMap(reading -> chooser.choose(reading).stream())
                .toList();
    }
}
