package wal.runtime.eval;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A set of predefined operations. Each is made only when a program first uses its name. */
public interface Library {
    List<String> names();

    @Nullable
    Operation find(String name, Machine machine);

    /** Like {@link #find}, for the library's own code, which also sees its helpers. */
    default @Nullable Operation findForLibrary(String name, Machine machine) {
        return find(name, machine);
    }

    /** The name must be one of {@link #names}. */
    default Documentation documentation(String name, Machine machine) {
        return ((NativeOperation) requireNonNull(find(name, machine))).documentation();
    }

    /** Whether it may hold reserved names. */
    default boolean isNative() {
        return true;
    }
}
