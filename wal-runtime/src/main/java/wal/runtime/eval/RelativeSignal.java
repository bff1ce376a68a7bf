package wal.runtime.eval;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import wal.lang.Symbol;
import wal.runtime.scan.Plan;
import wal.runtime.scan.Series;
import wal.runtime.value.WalException;
import wal.runtime.wave.Probe;

/** {@code ~name} or {@code #name}: a signal of the current scope or group, or a role of the current interface. */
public final class RelativeSignal extends SignalReader {
    private final Machine machine;
    private final Symbol name;
    private final boolean inGroup;
    /** By scope or group, since a loop over groups comes back to each of them again and again. */
    private final Map<String, Probe> probes = new HashMap<>();

    private int epoch;
    private @Nullable Place place;
    private @Nullable Probe signal;
    private @Nullable Node role;

    public RelativeSignal(Machine machine, Symbol name, boolean inGroup) {
        super(machine.waves());
        this.machine = machine;
        this.name = name;
        this.inGroup = inGroup;
    }

    @Override
    public Object eval(Frame frame) {
        return box(evalLong(frame), frame);
    }

    @Override
    long evalLong(Frame frame) {
        try {
            bind();
            if (role != null) {
                return role.evalLong(machine.globals());
            }
            if (signal == null) {
                throw Undefined.signal(fullName(), waves);
            }
            return smallOrSpilled(signal, frame);
        } catch (WalException e) {
            throw raise(e, name.span(), frame);
        }
    }

    private void bind() {
        Place current = machine.place();
        if (current == place && epoch == waves.epoch()) {
            return;
        }
        if (epoch != waves.epoch()) {
            epoch = waves.epoch();
            probes.clear();
        }
        Roles roles = inGroup ? current.roles() : null;
        role = roles == null ? null : roles.node(name.name());
        signal = roles == null ? lookUp(current) : null;
        place = current;
    }

    private @Nullable Probe lookUp(Place current) {
        String key = inGroup ? current.group() : current.scope();
        if (inGroup && !current.ending().isEmpty()) {
            key += current.ending();
        }
        Probe probe = probes.get(key);
        if (probe == null) {
            probe = waves.probe(fullName());
            probes.put(key, probe);
        }
        return probe;
    }

    private String fullName() {
        Place current = machine.place();
        String member = waves.followAlias(name.name());
        if (inGroup) {
            return current.memberOfGroup(member);
        }
        return current.scope() + (waves.isScope(current.scope()) ? "." : "") + member;
    }

    @Override
    @Nullable
    Probe probe(Frame frame) {
        bind();
        return role == null ? signal : role.probe(machine.globals());
    }

    /** Like {@link #series}, but only if the name is a role. */
    @Nullable
    Series roleSeries(Plan plan, Frame frame) {
        return machine.place().roles() == null ? null : series(plan, frame);
    }

    @Override
    public @Nullable Series series(Plan plan, Frame frame) {
        Place current = machine.place();
        if (inGroup && current.roles() != null && !current.roles().has(name.name())) {
            return null;
        }
        bind();
        plan.assume(() -> machine.place() == current);
        return role == null ? seriesOf(signal) : role.series(plan, machine.globals());
    }
}
