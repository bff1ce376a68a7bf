package wal.runtime.eval;

import wal.lang.Symbol;
import wal.runtime.value.WalException;
import wal.runtime.wave.Waves;

/** Assigns to the nearest variable of a name. */
final class Assign extends Node {
    private final Symbol symbol;
    private final VariableReference variable;
    private final Node value;
    private final boolean mayCreate;

    Assign(Symbol symbol, VariableReference variable, Node value, boolean mayCreate) {
        this.symbol = symbol;
        this.variable = variable;
        this.value = value;
        this.mayCreate = mayCreate;
    }

    @Override
    public Object eval(Frame frame) {
        Object result = value.eval(frame);
        if (!variable.set(frame, result)) {
            create(frame, result);
        }
        frame.machine().waves().noteEffect();
        return result;
    }

    private void create(Frame frame, Object result) {
        String name = symbol.name();
        Waves waves = frame.machine().waves();
        if (waves.isAlias(name) || waves.probe(name) != null) {
            String kind = waves.isAlias(name) ? "an alias" : "a signal";
            throw raise(new WalException(name + " is " + kind + ", and cannot be set"), symbol.span(), frame);
        }
        if (!mayCreate) {
            WalException error = new WalException("there is no variable " + name + " to set")
                    .withHint("make it with (define " + name + " ...)")
                    .suggesting(name, frame.variableNames());
            throw raise(error, symbol.span(), frame);
        }
        variable.name.value = result;
    }
}
