package wal.runtime.forms;

import java.util.function.UnaryOperator;
import wal.lang.Forms;
import wal.lang.Symbol;
import wal.lang.WalList;
import wal.runtime.eval.Frame;
import wal.runtime.eval.Machine;
import wal.runtime.eval.Macro;

/** Expands the program's macros throughout a form, for {@code macroexpand}. Evaluation expands each as it gets there. */
final class Expander {
    private final Frame frame;

    Expander(Frame frame) {
        this.frame = frame;
    }

    Object expand(Object form) {
        if (!(form instanceof WalList list) || list.isEmpty()) {
            return form;
        }
        if (!(list.get(0) instanceof Symbol head)) {
            return expandFrom(list, 0);
        }
        Machine machine = frame.machine();
        if (machine.predefined().reserved(head.name()) == null && frame.variable(head.name()) instanceof Macro macro) {
            machine.enterCall();
            try {
                return expand(macro.expand(frame, list));
            } finally {
                machine.leaveCall();
            }
        }
        return switch (head.name()) {
            case Forms.QUOTE, Forms.QUASIQUOTE -> list;
            case "fn", "lambda" -> expandFrom(list, 2);
            case "defun", "defunm", "defmacro" -> expandFrom(list, 3);
            case "set" -> mapFrom(list, 1, this::expandClause);
            case "case" -> withSecond(mapFrom(list, 2, this::expandClause), this::expand);
            case "let" -> withSecond(expandFrom(list, 2), bindings -> mapFrom(bindings, 0, this::expandClause));
            case "for", "for/list" -> withSecond(expandFrom(list, 2), this::expandClause);
            default -> expandFrom(list, 1);
        };
    }

    /** The first element of a binding or a clause is a name or a key, never a call's head. */
    private Object expandClause(Object clause) {
        return expandFrom(clause, 1);
    }

    private Object expandFrom(Object form, int position) {
        return mapFrom(form, position, this::expand);
    }

    private static Object mapFrom(Object form, int position, UnaryOperator<Object> change) {
        return mapRange(form, position, Integer.MAX_VALUE, change);
    }

    private static Object withSecond(Object form, UnaryOperator<Object> change) {
        return mapRange(form, 1, 2, change);
    }

    private static Object mapRange(Object form, int from, int to, UnaryOperator<Object> change) {
        if (!(form instanceof WalList list)) {
            return form;
        }
        Object[] elements = list.toArray();
        for (int i = from; i < Math.min(to, elements.length); i++) {
            elements[i] = change.apply(elements[i]);
        }
        return WalList.wrap(elements).at(list.span());
    }
}
