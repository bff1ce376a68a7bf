package wal.passes;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import wal.lang.Forms;
import wal.lang.Printer;
import wal.lang.Spelling;
import wal.lang.WalList;
import wal.runtime.text.NumberText;
import wal.runtime.value.None;

/** The settings given to one pass, and which keys it is known to have. */
public final class Settings {
    static final String LIMIT = "limit";

    private static final List<String> OF_EVERY_PASS = List.of("clock", "reset", "name", LIMIT);
    private static final long DEFAULT_LIMIT = 1000;

    private final Map<String, String> given;
    private final Set<String> known = new LinkedHashSet<>(OF_EVERY_PASS);
    private String pass;

    /** A key may have the pass's name and a dot in front. */
    Settings(Map<String, String> given, String pass) {
        this.given = given;
        this.pass = pass;
    }

    void renamePass(String name) {
        pass = name;
    }

    void declare(String key) {
        known.add(key);
    }

    /** Declares the keys that a form reads by name, whether or not it ever gets to them. */
    void declareMentioned(Object form) {
        if (form instanceof WalList list) {
            if (list.startsWith("setting") && list.size() > 1) {
                boolean quoted =
                        list.get(1) instanceof WalList quote && quote.startsWith(Forms.QUOTE) && quote.size() == 2;
                declare(Printer.plain(quoted ? ((WalList) list.get(1)).get(1) : list.get(1)));
            }
            list.forEach(this::declareMentioned);
        }
    }

    /** The text that was given. Asking makes the key known. */
    public Optional<String> text(String key) {
        declare(key);
        return Optional.ofNullable(given.getOrDefault(pass + "." + key, given.get(key)));
    }

    Collection<String> texts() {
        return given.values();
    }

    /** How many rows a table keeps, and how many findings a rule. */
    long limit() {
        Optional<String> text = text(LIMIT);
        if (text.isEmpty()) {
            return DEFAULT_LIMIT;
        }
        if (!(NumberText.integer(text.get(), 10).orElse(None.NONE) instanceof Long limit) || limit < 0) {
            throw new UsageException("limit must be a whole number, but is " + text.get(), "0 lifts the limit");
        }
        return limit == 0 ? Long.MAX_VALUE : limit;
    }

    /** Fails on a key that the pass does not have. */
    void checkAllKnown() {
        for (String key : given.keySet()) {
            String own = key.startsWith(pass + ".") ? key.substring(pass.length() + 1) : key;
            if (!known.contains(own)) {
                String hint = Spelling.hint(own, known).orElse("its settings are " + String.join(", ", known));
                throw new UsageException(pass + " has no setting " + own, hint);
            }
        }
    }
}
