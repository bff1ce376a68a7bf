package wal.runtime.eval;

/** Binds a name in the current frame. */
final class Define extends Node {
    static final int GLOBAL = -1;

    private final Name name;
    private final int slot;
    private final Node value;

    Define(Name name, int slot, Node value) {
        this.name = name;
        this.slot = slot;
        this.value = value;
    }

    @Override
    public Object eval(Frame frame) {
        Object result = value.eval(frame);
        if (slot == GLOBAL) {
            name.value = result;
        } else {
            frame.store(slot, result);
        }
        frame.machine().waves().noteEffect();
        return result;
    }
}
