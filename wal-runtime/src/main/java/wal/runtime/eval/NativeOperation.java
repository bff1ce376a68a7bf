package wal.runtime.eval;

import wal.lang.WalList;
import wal.runtime.value.TypeTag;

/** An operation written in Java. */
public abstract class NativeOperation implements Operation {
    private final Documentation documentation;
    private final boolean reserved;
    private final Arity arity;

    NativeOperation(Documentation documentation, boolean reserved) {
        this.documentation = documentation;
        this.reserved = reserved;
        this.arity = Arity.of(documentation.usage());
    }

    /** Builds the node for a call with the right number of operands. */
    abstract Node resolveCall(Resolver resolver, WalList form);

    @Override
    public final String name() {
        return documentation.name();
    }

    public final Documentation documentation() {
        return documentation;
    }

    /** Whether its name means it at the head of a list, whatever the program has bound. */
    public final boolean isReserved() {
        return reserved;
    }

    final void checkOperandCount(int count) {
        if (!arity.allows(count)) {
            throw arity.mismatch(count, documentation.signature());
        }
    }

    @Override
    public final String toString() {
        String kind = type() == TypeTag.FUNCTION ? "Function: " : "Macro: ";
        return kind + name() + "\nArgs: (" + documentation.usage() + ")\n" + documentation.text();
    }
}
