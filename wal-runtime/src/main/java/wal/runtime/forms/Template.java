package wal.runtime.forms;

import wal.lang.Forms;
import wal.lang.WalList;
import wal.runtime.eval.Constant;
import wal.runtime.eval.Frame;
import wal.runtime.eval.Node;
import wal.runtime.eval.Resolver;
import wal.runtime.value.Values;

/** A quasiquoted list with something to fill in. */
final class Template extends Node {
    private final Node[] elements;
    private final boolean[] spliced;
    private final WalList written;

    private Template(Node[] elements, boolean[] spliced, WalList written) {
        this.elements = elements;
        this.spliced = spliced;
        this.written = written;
    }

    static Node of(Object form, Resolver resolver) {
        if (!(form instanceof WalList list) || !hasUnquote(list)) {
            return new Constant(form);
        }
        if (isMarked(list, Forms.UNQUOTE)) {
            return resolver.resolve(list.get(1));
        }
        if (isMarked(list, Forms.SPLICE)) {
            return resolver.resolve(list);
        }
        Node[] elements = new Node[list.size()];
        boolean[] spliced = new boolean[list.size()];
        for (int i = 0; i < elements.length; i++) {
            spliced[i] = isMarked(list.get(i), Forms.SPLICE);
            elements[i] = spliced[i] ? resolver.resolve(((WalList) list.get(i)).get(1)) : of(list.get(i), resolver);
        }
        return new Template(elements, spliced, list);
    }

    private static boolean isMarked(Object form, String mark) {
        return form instanceof WalList list && list.size() == 2 && list.startsWith(mark);
    }

    private static boolean hasUnquote(WalList list) {
        for (Object element : list) {
            if (element instanceof WalList inner && hasUnquote(inner)) {
                return true;
            }
        }
        return isMarked(list, Forms.UNQUOTE) || isMarked(list, Forms.SPLICE);
    }

    @Override
    public Object eval(Frame frame) {
        WalList result = WalList.EMPTY;
        for (int i = 0; i < elements.length; i++) {
            Object value = elements[i].eval(frame);
            if (!spliced[i]) {
                result = result.append(value);
            } else if (value instanceof WalList list) {
                result = result.concat(list);
            } else {
                throw raise(Values.expected("a list to splice in", value), Forms.spanOf(written.get(i)), frame);
            }
        }
        return result.at(written.span());
    }
}
