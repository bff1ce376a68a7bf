package wal.trace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** The plainest reader that the format allows: one token after another, and every value a string. */
final class SimpleVcdReader {
    final List<Long> times = new ArrayList<>();

    private final Map<String, String[]> declarations = new LinkedHashMap<>();
    private final Map<String, TreeMap<Long, String>> writes = new HashMap<>();
    private long now;

    SimpleVcdReader(String text) {
        Iterator<String> tokens = Arrays.asList(text.strip().split("\\s+", -1)).iterator();
        for (String token = tokens.next(); !token.equals("$enddefinitions"); token = tokens.next()) {
            if (token.equals("$var")) {
                String[] declaration = {tokens.next(), tokens.next(), tokens.next(), tokens.next()};
                declarations.put(declaration[2], declaration);
                writes.put(declaration[2], new TreeMap<>());
            }
        }
        while (tokens.hasNext()) {
            item(tokens.next(), tokens);
        }
        if (times.isEmpty()) {
            times.add(0L);
        }
    }

    private void item(String token, Iterator<String> tokens) {
        String rest = token.substring(1);
        switch (Character.toLowerCase(token.charAt(0))) {
            case '#' -> {
                now = Long.parseLong(rest);
                if (times.isEmpty() || now > latest()) {
                    times.add(now);
                }
            }
            case '$' -> {
                boolean inComment = token.equals("$comment");
                while (inComment) {
                    inComment = !tokens.next().equals("$end");
                }
            }
            case 'r' -> write(tokens.next(), "real " + Double.parseDouble(rest));
            case 's' -> write(tokens.next(), "text " + rest);
            case 'b' -> writeBits(tokens.next(), rest);
            default -> writeBits(rest, token.substring(0, 1));
        }
    }

    private void writeBits(String id, String written) {
        int width = Integer.parseInt(declarations.get(id)[1]);
        String bits = written.toLowerCase(Locale.ROOT);
        String extended = (bits.startsWith("1") ? "0" : bits.substring(0, 1)).repeat(width) + bits;
        write(id, extended.substring(extended.length() - width));
    }

    private void write(String id, String value) {
        if (times.isEmpty()) {
            times.add(0L);
        }
        if (now == latest()) {
            writes.get(id).put(now, value);
        }
    }

    private long latest() {
        return times.get(times.size() - 1);
    }

    /** For each variable's name, its changes as {@code time=value}. */
    Map<String, List<String>> changes() {
        Map<String, List<String>> all = new LinkedHashMap<>();
        declarations.forEach((id, declaration) -> {
            List<String> changes = new ArrayList<>();
            String previous = null;
            for (Map.Entry<Long, String> write : writes.get(id).entrySet()) {
                if (!write.getValue().equals(previous) || declaration[0].equals("event")) {
                    changes.add(write.getKey() + "=" + write.getValue());
                }
                previous = write.getValue();
            }
            all.put(declaration[3], changes);
        });
        return all;
    }
}
