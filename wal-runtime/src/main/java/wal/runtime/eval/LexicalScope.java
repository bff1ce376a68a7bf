package wal.runtime.eval;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which slot each variable has in the frames of one function or {@code let}. It can grow at run time, since a macro or
 * {@code eval} may define a variable. The global scope has no slots: a {@link Name} holds its own global value.
 */
final class LexicalScope {
    final Machine machine;
    final @Nullable LexicalScope parent;
    final List<Name> names = new ArrayList<>();

    LexicalScope(Machine machine, @Nullable LexicalScope parent) {
        this.machine = machine;
        this.parent = parent;
    }

    boolean isGlobal() {
        return parent == null;
    }

    /** The slot of a name, which it gets now if it has none. */
    int declare(Name name) {
        int slot = names.indexOf(name);
        if (slot >= 0) {
            return slot;
        }
        names.add(name);
        name.layout++;
        return names.size() - 1;
    }
}
