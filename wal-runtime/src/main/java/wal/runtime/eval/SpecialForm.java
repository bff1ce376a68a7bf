package wal.runtime.eval;

import wal.lang.WalList;
import wal.runtime.value.TypeTag;

/** A built-in that gets its operands as written, and builds a node from them. */
public abstract class SpecialForm extends NativeOperation {
    protected SpecialForm(Documentation documentation, boolean reserved) {
        super(documentation, reserved);
    }

    /** The operands have the span of the whole form. */
    protected abstract Node build(Resolver resolver, WalList operands);

    @Override
    final Node resolveCall(Resolver resolver, WalList form) {
        return build(resolver, form.from(1).at(form.span()));
    }

    @Override
    public final TypeTag type() {
        return TypeTag.MACRO;
    }
}
