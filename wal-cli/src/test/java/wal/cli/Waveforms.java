package wal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Draws small traces. Times are in ns; each clock rises first after half a period. */
final class Waveforms {
    private final StringBuilder declarations = new StringBuilder("$timescale 1ns $end\n");
    private final TreeMap<Integer, StringBuilder> changes = new TreeMap<>();
    private final Map<String, String> ids = new HashMap<>();
    private final Map<String, Integer> widths = new HashMap<>();
    private int period = 10;

    /** A clock that rises so many times. Signals drawn after it keep its time. */
    Waveforms clock(String name, int newPeriod, int edges) {
        period = newPeriod;
        declare(name, 1, "s" + ids.size());
        for (int half = 0; half <= 2 * edges; half++) {
            write(name, half * period / 2, Integer.toString(half % 2));
        }
        return this;
    }

    /** One character for each rising edge: the value just before it. It is set at the edge before. */
    Waveforms bit(String name, String values) {
        return vector(name, 1, values);
    }

    /** The same, with a hexadecimal digit or x for each edge. */
    Waveforms vector(String name, int width, String values) {
        declare(name, width, "s" + ids.size());
        for (int edge = 0; edge < values.length(); edge++) {
            int digit = Character.digit(values.charAt(edge), 16);
            write(name, Math.max(0, edge * period - period / 2), digit < 0 ? "x" : Integer.toBinaryString(digit));
        }
        return this;
    }

    /** Another name with the same identifier. */
    Waveforms alias(String name, String original) {
        declare(name, widths.get(original), ids.get(original));
        return this;
    }

    private void declare(String name, int width, String id) {
        ids.put(name, id);
        widths.put(name, width);
        List<String> path = List.of(name.split("\\.", -1));
        path.subList(0, path.size() - 1).forEach(scope -> declarations.append("$scope module " + scope + " $end\n"));
        declarations.append("$var wire " + width + " " + id + " " + path.get(path.size() - 1) + " $end\n");
        declarations.append("$upscope $end\n".repeat(path.size() - 1));
    }

    private void write(String name, int time, String bits) {
        changes.computeIfAbsent(time, unused -> new StringBuilder()).append("b" + bits + " " + ids.get(name) + "\n");
    }

    /** Writes the trace as {@code t.vcd}, and runs the built-in pass on it. */
    Outcome throughput(Path folder, String options) throws IOException {
        StringBuilder text = new StringBuilder(declarations).append("$enddefinitions $end\n");
        changes.forEach(
                (time, lines) -> text.append('#').append(time).append('\n').append(lines));
        Files.writeString(folder.resolve("t.vcd"), text);
        return Outcome.ofLine(folder, "run throughput t.vcd --json " + options);
    }
}
