package wal.runtime.eval;

import java.util.StringJoiner;
import wal.lang.Symbol;
import wal.lang.WalList;
import wal.runtime.value.Values;
import wal.runtime.value.WalException;

/** The code of a function. Evaluating it gives a closure over the current frame. */
final class Lambda extends Node {
    /** In a parameter list, the parameter after this takes all remaining operands as a list. */
    private static final String REST_MARK = ".";

    final String name;
    final Object parameters;
    final WalList source;
    final LexicalScope scope;
    final boolean fromLibrary;
    final Arity arity;
    final Node body;

    Lambda(String name, Object parameters, WalList source, LexicalScope scope, boolean fromLibrary) {
        this.name = name;
        this.parameters = parameters;
        this.source = source;
        this.scope = scope;
        this.fromLibrary = fromLibrary;
        this.arity = declareParameters();
        this.body = new Resolver(scope).body(source);
    }

    private Arity declareParameters() {
        if (parameters instanceof Symbol all) {
            declare(all);
            return new Arity(0, Arity.ANY);
        }
        if (!(parameters instanceof WalList list)) {
            throw Values.expected("a list of parameters", parameters);
        }
        boolean hasRest = list.size() >= 2 && Symbol.is(list.get(list.size() - 2), REST_MARK);
        for (int i = 0; i < list.size(); i++) {
            if (!hasRest || i != list.size() - 2) {
                declare(list.get(i));
            }
        }
        return hasRest ? new Arity(list.size() - 2, Arity.ANY) : new Arity(list.size(), list.size());
    }

    private void declare(Object parameter) {
        if (!(parameter instanceof Symbol symbol)) {
            throw Values.expected("a name as a parameter", parameter);
        }
        int declared = scope.names.size();
        if (scope.declare(scope.machine.name(symbol)) < declared) {
            throw new WalException("two parameters are called " + symbol);
        }
    }

    /** The parameters in the notation of {@link Documentation#usage}. */
    String usage() {
        StringJoiner usage = new StringJoiner(" ");
        for (int i = 0; i < arity.least(); i++) {
            usage.add(scope.names.get(i).text);
        }
        if (arity.most() == Arity.ANY) {
            usage.add(scope.names.get(arity.least()).text + "...");
        }
        return usage.toString();
    }

    @Override
    public Object eval(Frame frame) {
        return new Closure(this, frame);
    }
}
