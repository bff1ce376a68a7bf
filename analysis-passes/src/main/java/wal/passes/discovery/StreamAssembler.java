package wal.passes.discovery;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes a stream from a valid and perhaps a ready: finds its payload, its protocol and its name. */
final class StreamAssembler {
    private static final List<String> AXI_CHANNELS = List.of("aw", "ar", "w", "r", "b");

    /** A wider valid is the state of a queue, not a row of ports. */
    private static final int MOST_PACKED_PORTS = 64;

    private final Design design;
    private final ScopePorts ports;
    private final PortName.Split valid;
    private final String stem;
    private final String tail;

    StreamAssembler(Design design, ScopePorts ports, PortName.Split valid) {
        this.design = design;
        this.ports = ports;
        this.valid = valid;
        this.stem = Words.squash(valid.stem());
        this.tail = Words.squash(valid.tail());
    }

    /** Nothing if it is no stream after all, and several if the signals hold several ports side by side. */
    List<Interface> assemble(PortName.@Nullable Split ready) {
        Interface stream = withPayload(ready == null ? null : ready.name().wire());
        stream.name =
                name(ready != null && ready.name().direction() != valid.name().direction());
        int lanes = valid.name().wire().width();
        if (ready == null) {
            return lanes == 1 && standsAlone(stream) ? List.of(withStallDoubt(stream)) : List.of();
        }
        if (ready.name().wire().width() != lanes) {
            return List.of();
        }
        if (lanes == 1) {
            return List.of(stream);
        }
        // Where a simulator declares the bits one by one, each has been paired already.
        Wire data = stream.wires.get(StreamRoles.DATA);
        boolean hasLanes = stream.protocol == Interface.Protocol.AXI
                || (data != null && data.width() > lanes && data.width() % lanes == 0);
        boolean packed = hasLanes
                && lanes <= MOST_PACKED_PORTS
                && !valid.name().wire().variable().isJoined();
        return packed
                ? IntStream.range(0, lanes)
                        .mapToObj(lane -> lane(stream, lane, lanes))
                        .toList()
                : List.of();
    }

    Interface withPayload(@Nullable Wire ready) {
        Interface stream = new Interface(name(false), ports.scope);
        stream.wires.put(StreamRoles.VALID, valid.name().wire());
        if (ready != null) {
            stream.wires.put(StreamRoles.READY, ready);
        }
        stream.wires.putAll(payload());
        stream.protocol = protocol(stream);
        stream.channel = isAxiChannel() ? valid.lastStemWord() : "";
        return stream;
    }

    private boolean standsAlone(Interface stream) {
        boolean isValid = !valid.spelling().equals("val")
                && !valid.name().text().toLowerCase(Locale.ROOT).contains("invalid");
        // SpinalHDL calls a pipeline stage's registers rValid and rData.
        boolean isRegister = valid.name().text().endsWith("_rValid");
        return isValid
                && !isRegister
                && valid.hasPlainTail()
                && stream.wires.keySet().stream().anyMatch(StreamRoles::isData);
    }

    private Interface withStallDoubt(Interface stream) {
        Stream<PortName> ofItsOwn = ports.startingWith(stem).stream().filter(other -> mayStall(fieldOf(other)));
        // In a scope with many, an unclaimed ready is suspect only if its name starts like the stream's.
        boolean alone = ports.valids.stream()
                        .filter(other -> ports.readies.stream()
                                .noneMatch(ready -> ready.key().equals(other.key())))
                        .count()
                <= 2;
        Stream<PortName> unclaimed = ports.unclaimedReadies().stream()
                .filter(ready -> alone || stem.startsWith(Words.squash(ready.stem())))
                .map(PortName.Split::name);
        Stream.concat(ofItsOwn, unclaimed)
                .filter(other -> other.wire().width() == 1)
                .filter(other -> other.direction() == PortName.Direction.NONE
                        || other.direction() != valid.name().direction())
                .findFirst()
                .ifPresent(other -> stream.doubts.add(
                        Interface.Doubt.noReady("if " + other.wire().name() + " holds it up, give --set valid="
                                + valid.name().wire().name() + " --set ready=CONDITION")));
        return stream;
    }

    private static boolean mayStall(String field) {
        return StreamRoles.STALL_WORDS.contains(field) || field.startsWith("ready") || field.startsWith("rdy");
    }

    private Map<String, Wire> payload() {
        Map<String, Wire> payload = new LinkedHashMap<>();
        for (PortName.Direction direction : List.of(valid.name().direction(), PortName.Direction.NONE)) {
            for (PortName other : ports.startingWith(stem)) {
                if (other.direction() == direction && !isLaneMistakenForCopy(other)) {
                    roleOf(other).ifPresent(role -> payload.putIfAbsent(role, other.wire()));
                }
            }
        }
        if (payload.keySet().stream().noneMatch(StreamRoles::isData)) {
            namesake().ifPresent(data -> payload.put(StreamRoles.DATA, data));
        }
        // Avalon's empty counts bytes of the data; a flag of that name belongs to some FIFO.
        Wire data = payload.get(StreamRoles.DATA);
        payload.computeIfPresent("empty", (role, empty) -> data != null && countsBytesOf(empty, data) ? empty : null);
        // Chisel's debug builds repeat each port with _0 after it.
        List<String> roles = List.copyOf(payload.keySet());
        payload.keySet().removeIf(role -> role.endsWith("_0") && roles.contains(role.substring(0, role.length() - 2)));
        return payload;
    }

    private static boolean countsBytesOf(Wire empty, Wire data) {
        int bytes = data.width() / Byte.SIZE;
        return bytes > 1 && empty.width() == Integer.SIZE - Integer.numberOfLeadingZeros(bytes - 1);
    }

    /** {@code rx_data} for {@code rx_data_valid}; and, in a pair, any vector that has the stream's own name. */
    private Optional<Wire> namesake() {
        boolean named = StreamRoles.roleOf(valid.lastStemWord()).equals(Optional.of(StreamRoles.DATA));
        boolean paired = ports.readies.stream().anyMatch(ready -> ready.key().equals(valid.key()));
        return ports.startingWith(stem + tail).stream()
                .filter(other ->
                        (named || paired) && Words.squash(other.words()).equals(stem + tail))
                .filter(other -> other.direction() == PortName.Direction.NONE
                        || other.direction() == valid.name().direction())
                .map(PortName::wire)
                .filter(wire -> wire.width() > 1 && !wire.variable().type().equals("integer"))
                .findFirst();
    }

    /** Beside {@code valid} and its copy {@code valid_0}, {@code last_0} is a copy only if there is a {@code last}. */
    private boolean isLaneMistakenForCopy(PortName other) {
        if (!tail.equals("0") || !ports.hasValid(stem + "|") || other.words().isEmpty()) {
            return false;
        }
        String original = Words.squash(other.words().subList(0, other.words().size() - 1));
        return ports.startingWith(original).stream()
                .noneMatch(name -> Words.squash(name.words()).equals(original));
    }

    private Optional<String> roleOf(PortName other) {
        List<Words.Word> words = other.words();
        int end = words.size() - valid.tail().size();
        if (end < 0
                || !Words.squash(words.subList(end, words.size())).equals(tail)
                || other.wire().isSameAs(valid.name().wire())) {
            return Optional.empty();
        }
        String squashed = Words.squash(words.subList(0, end));
        if (!squashed.startsWith(stem)) {
            return Optional.empty();
        }
        String field = squashed.substring(stem.length());
        return StreamRoles.roleOf(field).or(() -> bundleField(words.subList(0, end)));
    }

    private Optional<String> bundleField(List<Words.Word> words) {
        int first = valid.stem().size();
        if (words.size() < first + 2 || !Words.squash(words.subList(0, first)).equals(stem)) {
            return Optional.empty();
        }
        String bundle = words.get(first).text();
        // Lanes are numbered; data_ready, last_seen and the like are something else.
        boolean numbered = words.get(first + 1).isNumber();
        boolean isField =
                bundle.equals("bits") || bundle.equals("payload") || (numbered && StreamRoles.BUNDLES.contains(bundle));
        String role = words.subList(first, words.size()).stream()
                .map(Words.Word::text)
                .collect(Collectors.joining("_"));
        return isField && !belongsToNestedStream(Words.squash(words)) ? Optional.of(role) : Optional.empty();
    }

    /** Tydi-Chisel names a stream within an element like a field: {@code p_data_0_text_ready}. */
    private boolean belongsToNestedStream(String squashed) {
        return ports.readies.stream()
                .map(ready -> Words.squash(ready.stem()))
                .anyMatch(other -> other.length() > stem.length() && squashed.startsWith(other));
    }

    private String fieldOf(PortName other) {
        return Words.squash(other.words()).substring(stem.length());
    }

    private Interface.Protocol protocol(Interface stream) {
        if (!valid.hasPlainTail() || !valid.spelling().equals("valid")) {
            return Interface.Protocol.PLAIN;
        }
        if (valid.lastStemWord().equals("t") || isAxiChannel()) {
            return Interface.Protocol.AXI;
        }
        return looksLikeTydi(stream) ? Interface.Protocol.TYDI : Interface.Protocol.PLAIN;
    }

    /** Any bus may have a strobe for each byte, so Tydi's must show in some other way too. */
    private boolean looksLikeTydi(Interface stream) {
        Wire strobe = stream.wires.get("strb");
        int dataWidth = StreamRoles.dataWidth(stream);
        boolean elementStrobe =
                strobe != null && dataWidth > 0 && dataWidth != strobe.width() * Byte.SIZE && !stream.has("addr");
        boolean standardNames = strobe != null && valid.name().text().endsWith("__valid");
        return stream.has("endi") || stream.has("stai") || elementStrobe || standardNames;
    }

    /** An r or a w alone may mean anything; with an address channel beside it, it means AXI. */
    private boolean isAxiChannel() {
        String channel = valid.lastStemWord();
        if (!AXI_CHANNELS.contains(channel)) {
            return false;
        }
        String port = stem.substring(0, stem.length() - channel.length());
        return ports.hasValid(port + "aw|" + tail) || ports.hasValid(port + "ar|" + tail);
    }

    /**
     * What the signals' names have in common: {@code tb.s_axis}, {@code tb.cpu_aw}. A leading i or o is left out only
     * if valid and ready differ in it; in {@code iBus} it is part of the name.
     */
    private String name(boolean crossed) {
        List<Words.Word> words = valid.stem();
        int count = words.size() - (valid.lastStemWord().equals("t") ? 1 : 0);
        String text = valid.name().text();
        boolean keepsPrefix = valid.name().style() == PortName.Style.LETTER_PREFIX && !crossed && count > 0;
        int start = valid.name().style() == PortName.Style.LETTER_PREFIX && crossed && count > 0
                ? words.get(0).start()
                : 0;
        int end = count == 0 ? 0 : words.get(count - 1).end();
        String own = text.substring(start, text.startsWith(">", end) ? end + 1 : end);

        boolean needsDirection = own.isEmpty()
                || ports.valids.stream()
                                .filter(other -> other.key().equals(valid.key()))
                                .count()
                        > 1;
        if (needsDirection && !keepsPrefix && valid.name().direction() != PortName.Direction.NONE) {
            own += (own.isEmpty() ? "" : "_") + valid.name().direction().name().toLowerCase(Locale.ROOT);
        }
        own = own.isEmpty() && !valid.tail().isEmpty() ? text : own + tailText();
        String scope = design.nameOf(ports.scope);
        if (own.isEmpty()) {
            return scope.isEmpty() ? text : scope;
        }
        return scope.isEmpty() ? own : scope + "." + own;
    }

    private String tailText() {
        StringBuilder text = new StringBuilder();
        String name = valid.name().text();
        for (Words.Word word : valid.tail()) {
            boolean continues = !text.isEmpty() && Character.isLetterOrDigit(name.charAt(word.start() - 1));
            String written = name.substring(word.start(), word.end());
            text.append(
                    name.startsWith("<", word.start() - 1) ? "<" + written + ">" : (continues ? "" : "_") + written);
        }
        return text.toString();
    }

    private static Interface lane(Interface packed, int lane, int lanes) {
        Interface stream = new Interface(packed.name + "<" + lane + ">", packed.scope);
        stream.protocol = packed.protocol;
        stream.channel = packed.channel;
        packed.wires.forEach((role, wire) -> {
            if (wire.width() % lanes == 0) {
                stream.wires.put(role, wire.lane(lane, lanes));
            }
        });
        return stream;
    }
}
