package wal.passes.discovery;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Gives interfaces their clocks and resets: those that the user set, or else those that fit best. */
public final class DomainFinder {

    private final Design design;
    private final Optional<String> givenClock;
    private final Optional<String> givenReset;
    private final ClockFinder clocks;
    private final ResetFinder resets;

    /** Each is a signal, {@code !signal}, an expression or {@code none}. */
    public DomainFinder(Design design, Optional<String> clock, Optional<String> reset) {
        this.design = design;
        this.givenClock = clock;
        this.givenReset = reset;
        this.clocks = new ClockFinder(design);
        this.resets = new ResetFinder(design);
        clock.ifPresent(text -> design.checkReadable(Interface.CLOCK, text));
        reset.ifPresent(text -> design.checkReadable(Interface.RESET, text));
    }

    void assign(List<Interface> interfaces) {
        // All that may be read is announced before anything is, so that the trace is scanned once.
        for (Interface each : interfaces) {
            design.expect(each.wires.values());
            design.expect(
                    givenClock.isPresent()
                            ? List.of()
                            : clocks.candidates(each.scope).stream()
                                    .flatMap(List::stream)
                                    .toList());
            design.expect(
                    givenReset.isPresent()
                            ? List.of()
                            : resets.candidates(each.scope).stream()
                                    .flatMap(List::stream)
                                    .toList());
        }
        for (Interface each : interfaces) {
            List<Wire> activity = activity(each);
            each.clock = givenClock.orElseGet(() ->
                    clocks.find(each, activity, interfaces).map(Wire::name).orElse(null));
            if (givenReset.isPresent()) {
                each.reset = givenReset.get().equals(Design.NONE) ? null : givenReset.get();
            } else if (each.clock != null) {
                each.reset = resets.find(each, activity, each.clock).orElse(null);
            }
        }
    }

    /** The wires whose changes show which clock it belongs to; the first shows when it is busy. */
    private List<Wire> activity(Interface each) {
        List<Wire> wires = new ArrayList<>(each.handshake());
        Optional.ofNullable(each.wires.get(StreamRoles.DATA)).ifPresent(wires::add);
        each.expressions.values().forEach(expression -> wires.addAll(design.wiresIn(expression)));
        return wires;
    }
}
