package wal.passes.discovery;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import wal.trace.Scope;

/** A group of signals that belong together, by their roles. Discovery fills it in step by step. */
public final class Interface {
    public static final String CLOCK = "clock";
    public static final String RESET = "reset";

    /** Whose rules it follows. */
    public enum Protocol {
        PLAIN,
        AXI,
        TYDI
    }

    /** A guess that may well be wrong. The message names the setting that settles it. */
    public record Doubt(String rule, String message) {
        static final String NO_READY = "no-ready";

        static Doubt noReady(String advice) {
            return new Doubt(NO_READY, "counted as never held up, since it has no ready; " + advice);
        }
    }

    final Scope scope;
    final Map<String, Wire> wires = new LinkedHashMap<>();
    /** Roles that the user gave as expressions. */
    final Map<String, String> expressions = new LinkedHashMap<>();

    final List<Interface> aliases = new ArrayList<>();
    final List<Doubt> doubts = new ArrayList<>();
    String name;
    Protocol protocol = Protocol.PLAIN;
    /** Which channel of an AXI port it is, such as {@code aw}; otherwise empty. */
    String channel = "";

    /** A signal's name or an expression. */
    @Nullable
    String clock;

    /** The same, with {@code !} in front if it is active low. */
    @Nullable
    String reset;

    Interface(String name, Scope scope) {
        this.name = name;
        this.scope = scope;
    }

    public String name() {
        return name;
    }

    public Protocol protocol() {
        return protocol;
    }

    public Map<String, Wire> wires() {
        return Collections.unmodifiableMap(wires);
    }

    public List<Interface> aliases() {
        return Collections.unmodifiableList(aliases);
    }

    public List<Doubt> doubts() {
        return Collections.unmodifiableList(doubts);
    }

    /** The name or expression of each role, clock and reset first. */
    public Map<String, String> signals() {
        Map<String, String> signals = new LinkedHashMap<>();
        if (clock != null) {
            signals.put(CLOCK, clock);
        }
        if (reset != null) {
            signals.put(RESET, reset);
        }
        signals.putAll(expressions);
        wires.forEach((role, wire) -> signals.put(role, wire.name()));
        return signals;
    }

    boolean has(String role) {
        return wires.containsKey(role) || expressions.containsKey(role);
    }

    /** Its valid and its ready, as far as they are signals. */
    List<Wire> handshake() {
        return Stream.of(StreamRoles.VALID, StreamRoles.READY)
                .map(wires::get)
                .filter(Objects::nonNull)
                .toList();
    }
}
