package wal.runtime.scan;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import wal.runtime.value.WalException;
import wal.runtime.wave.Waves;

/**
 * What is known of a condition before it is evaluated anywhere: it is a conjunction, whose leading parts are series.
 * Wherever one of those is not true, evaluating the condition would do nothing and give false.
 */
public final class Plan {

    private static final int MOST_EXPANSIONS = 1000;

    private final Waves waves;
    private final int epoch;
    private final List<Series> leadingParts = new ArrayList<>();
    private final List<BooleanSupplier> assumptions = new ArrayList<>();
    private boolean complete = true;

    private int expansions;

    /** Exactly one trace must be loaded. */
    Plan(Waves waves) {
        this.waves = waves;
        this.epoch = waves.epoch();
    }

    public int lastIndex() {
        return waves.only().lastIndex();
    }

    /** Adds the next part of the conjunction; null for one that is no series, after which no more are of use. */
    public void addPart(@Nullable Series part) {
        complete &= part != null;
        if (part != null && complete) {
            leadingParts.add(part);
        }
    }

    /** Whether every part so far is a series. */
    public boolean isComplete() {
        return complete;
    }

    /** The plan rests on a fact, such as the value of a variable, that a loop's body could change. */
    public void assume(BooleanSupplier fact) {
        assumptions.add(fact);
    }

    /** Whether one more macro call may be looked into. The limit stops a macro that expands into itself. */
    public boolean mayExpand() {
        return expansions++ < MOST_EXPANSIONS;
    }

    boolean isUseful() {
        return !leadingParts.isEmpty();
    }

    boolean stillHolds() {
        if (waves.epoch() != epoch) {
            return false;
        }
        for (BooleanSupplier assumption : assumptions) {
            if (!assumption.getAsBoolean()) {
                return false;
            }
        }
        return true;
    }

    /** Where the condition can be true, counted from {@code from}. If the plan is still complete afterwards, it is. */
    BitSet candidates(int from, int length) {
        BitSet candidates = new BitSet(length);
        candidates.set(0, length);
        for (int part = 0; part < leadingParts.size(); part++) {
            try {
                candidates.and(leadingParts.get(part).whereTrue(from, length));
            } catch (WalException failsForSomeValue) {
                // Whether evaluation ever gets to that value is for the walk to find out.
                leadingParts.subList(part, leadingParts.size()).clear();
                complete = false;
            }
        }
        return candidates;
    }
}
