package wal.trace.vcd;

import org.jspecify.annotations.Nullable;
import wal.trace.store.Block;

/**
 * The outcome of scanning one stretch of a VCD body.
 *
 * @param start where the scan began
 * @param end where the next stretch must begin; beyond the intended end if an item lay across that
 * @param last whether nothing readable follows
 * @param undeclared the first change of an identifier that was never declared
 * @param breakOff the place where the file breaks off
 * @param failure text that is not VCD
 */
record Chunk(
        long start,
        long end,
        boolean last,
        Block block,
        @Nullable Damage undeclared,
        @Nullable Damage breakOff,
        @Nullable MalformedVcd failure) {

    /** Something that is worth a warning. */
    record Damage(long position, String message) {}
}
