package wal.runtime.eval;

/** Two or more forms that run in order. */
final class Sequence extends Node {
    private final Node[] steps;

    Sequence(Node[] steps) {
        this.steps = steps;
    }

    @Override
    public Object eval(Frame frame) {
        int last = steps.length - 1;
        for (int i = 0; i < last; i++) {
            steps[i].eval(frame);
        }
        return steps[last].eval(frame);
    }
}
