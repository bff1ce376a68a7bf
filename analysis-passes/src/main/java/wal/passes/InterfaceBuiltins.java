package wal.passes;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import wal.codegen.Builtin;
import wal.lang.WalList;
import wal.passes.discovery.Design;
import wal.passes.discovery.DomainFinder;
import wal.passes.discovery.Interface;
import wal.passes.discovery.StreamFinder;
import wal.runtime.eval.Body;
import wal.runtime.eval.Machine;
import wal.runtime.eval.Place;
import wal.runtime.eval.Roles;
import wal.runtime.value.WalArray;
import wal.runtime.value.WalException;
import wal.runtime.wave.Timeline;
import wal.runtime.wave.View;

/** How a pass finds interfaces, with their clocks and resets. */
public final class InterfaceBuiltins {
    private final PassRun run;
    private @Nullable Timeline timeline;
    private @Nullable Design design;

    InterfaceBuiltins(PassRun run) {
        this.run = run;
    }

    @Builtin(
            name = "find-streams",
            doc = "The streams of the trace, each once, as interfaces. If the setting `valid` or `ready` is given, just"
                    + " that stream.",
            example =
                    "(for/list [stream (find-streams)] (geta stream 'name)) => (\"tb.buffered\" \"tb.sink\" \"tb.source\")")
    WalList findStreams(Machine machine) {
        Settings settings = run.settings();
        Design found = design(machine);
        DomainFinder domains = new DomainFinder(found, settings.text("clock"), settings.text("reset"));
        StreamFinder finder = new StreamFinder(found, domains);
        Optional<String> valid = settings.text("valid");
        Optional<String> ready = settings.text("ready");
        List<Interface> streams = valid.isPresent() || ready.isPresent()
                ? List.of(finder.given(valid, ready, settings.text("name")))
                : finder.findAll();
        return WalList.copyOf(streams.stream().map(InterfaceValue::of).toList());
    }

    @Builtin(
            name = "in-interface",
            doc =
                    "Runs the body `in-cycles` of an interface's clock and reset, with `#valid`, `#ready` and so on for its"
                            + " signals.",
            usage = "interface body...",
            example = "(in-interface (last (find-streams)) (count (&& #valid #ready))) => 132")
    Object inInterface(Machine machine, WalArray found, Body body) {
        InterfaceValue described = new InterfaceValue(found);
        String clock = described.signals().get(Interface.CLOCK);
        if (clock == null) {
            throw new WalException(described.name() + " has no clock").withHint("give --set clock=SIGNAL");
        }
        View cycles = design(machine).cycles(clock, described.signals().get(Interface.RESET));
        Place place = machine.place().withRoles(new Roles(machine, described.roles()));
        return machine.waves().only().within(cycles, () -> machine.within(place, body));
    }

    private Design design(Machine machine) {
        if (design == null || timeline != machine.waves().only()) {
            timeline = machine.waves().only();
            design = new Design(machine, timeline);
        }
        return design;
    }
}
