package wal.runtime.eval;

import java.util.List;
import java.util.function.Function;
import wal.lang.Symbol;
import wal.lang.WalList;
import wal.runtime.value.None;
import wal.runtime.value.WalException;

/**
 * Turns forms into nodes, for one lexical scope. Built-ins are bound here; any other call waits until it first runs,
 * since only then is it known whether its head is a macro. A malformed form is an error only if it is evaluated.
 */
public final class Resolver {
    private final LexicalScope scope;

    Resolver(LexicalScope scope) {
        this.scope = scope;
    }

    public Machine machine() {
        return scope.machine;
    }

    public Node resolve(Object form) {
        if (form instanceof Symbol symbol) {
            return new SymbolNode(symbol, reference(symbol), machine());
        }
        if (!(form instanceof WalList list)) {
            return new Constant(form);
        }
        if (list.isEmpty()) {
            WalException error = new WalException("() is not a call").withHint("write the empty list as '()");
            return failure(frame -> Node.raise(error, list.span(), frame));
        }
        NativeOperation builtin =
                list.get(0) instanceof Symbol head ? machine().predefined().reserved(head.name()) : null;
        return builtin == null ? new CallNode(list, this) : call(builtin, list);
    }

    public Node[] resolveAll(WalList forms) {
        Node[] nodes = new Node[forms.size()];
        for (int i = 0; i < nodes.length; i++) {
            nodes[i] = resolve(forms.get(i));
        }
        return nodes;
    }

    /** Forms that run in order, and give the last value or none. */
    public Node body(WalList forms) {
        return sequence(resolveAll(forms));
    }

    public Node sequence(Node... steps) {
        if (steps.length <= 1) {
            return steps.length == 0 ? new Constant(None.NONE) : steps[0];
        }
        return new Sequence(steps);
    }

    /** An operand in which a bare symbol stands for itself. */
    public Node word(Object form) {
        return form instanceof Symbol ? new Constant(form) : resolve(form);
    }

    /** The same, except that a variable which holds a string or a symbol gives its value. */
    public Node name(Object form) {
        if (!(form instanceof Symbol symbol)) {
            return resolve(form);
        }
        VariableReference variable = reference(symbol);
        return new Node() {
            @Override
            public Object eval(Frame frame) {
                Object value = variable.get(frame);
                return value instanceof String || value instanceof Symbol ? value : symbol;
            }
        };
    }

    /** Binds a name in the current frame, and gives the value. */
    public Node define(Symbol symbol, Node value) {
        Name name = machine().name(symbol);
        return new Define(name, scope.isGlobal() ? Define.GLOBAL : scope.declare(name), value);
    }

    /** Assigns to the nearest variable, and gives the value. If there is none, it makes a global one or fails. */
    public Node assign(Symbol symbol, Node value, boolean mayCreate) {
        return new Assign(symbol, reference(symbol), value, mayCreate);
    }

    /** Makes a closure. The name is empty for an anonymous one. */
    public Node lambda(String name, Object parameters, WalList body, boolean fromLibrary) {
        return new Lambda(name, parameters, body, new LexicalScope(machine(), scope), fromLibrary);
    }

    /** Runs a body in a new frame, after binding each name in turn to the value of its form. */
    public Node let(List<Symbol> names, List<Object> values, WalList body) {
        LexicalScope inner = new LexicalScope(machine(), scope);
        Resolver within = new Resolver(inner);
        int[] slots = new int[names.size()];
        for (int i = 0; i < slots.length; i++) {
            slots[i] = inner.declare(machine().name(names.get(i)));
        }
        return new Let(inner, slots, within.resolveAll(WalList.copyOf(values)), within.body(body));
    }

    Node call(NativeOperation builtin, WalList form) {
        try {
            builtin.checkOperandCount(form.size() - 1);
            return builtin.resolveCall(this, form);
        } catch (WalException error) {
            return failure(frame -> Node.blame(error, builtin.name(), form, frame));
        }
    }

    VariableReference reference(Symbol symbol) {
        return new VariableReference(machine().name(symbol), scope);
    }

    private static Node failure(Function<Frame, WalException> error) {
        return new Node() {
            @Override
            public Object eval(Frame frame) {
                throw error.apply(frame);
            }
        };
    }
}
