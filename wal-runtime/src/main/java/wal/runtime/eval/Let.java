package wal.runtime.eval;

/** Runs a body in a new frame. */
final class Let extends Node {
    private final LexicalScope scope;
    private final int[] slots;
    private final Node[] values;
    private final Node body;

    Let(LexicalScope scope, int[] slots, Node[] values, Node body) {
        this.scope = scope;
        this.slots = slots;
        this.values = values;
        this.body = body;
    }

    @Override
    public Object eval(Frame frame) {
        Frame inner = new Frame(scope, frame, new Object[scope.names.size()]);
        for (int i = 0; i < slots.length; i++) {
            inner.store(slots[i], values[i].eval(inner));
        }
        return body.eval(inner);
    }
}
