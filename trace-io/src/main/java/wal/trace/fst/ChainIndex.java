package wal.trace.fst;

import java.nio.BufferUnderflowException;
import java.util.Arrays;
import wal.trace.io.ByteCursor;

/** Where each signal's chain lies in a block. A malformed index gives a {@link BufferUnderflowException}. */
final class ChainIndex {
    /** The handles, counted from 0, that have a chain of their own or share one; rising. */
    private int[] handles = new int[16];
    /** For each of those, the number of its chain; -1 if it shares with a handle that has none. */
    private int[] chains = new int[16];

    private int handleCount;
    /** Chain n lies from {@code offsets[n]} up to {@code offsets[n + 1]}. */
    private long[] offsets = new long[16];

    private int chainCount;
    private long lastShared;

    /** Handles from {@code declaredHandles} on are of no interest. The last chain ends at {@code end}. */
    ChainIndex(ByteCursor entries, boolean signed, int declaredHandles, long end) {
        long handle = 0;
        while (entries.hasRemaining() && handle >= 0) {
            int known = (int) Math.min(handle, declaredHandles);
            handle += signed ? readSigned(entries, known) : readUnsigned(entries, known);
        }
        offsets[chainCount] = end;
    }

    /** Reads one entry, and gives how many handles it covers. */
    private long readUnsigned(ByteCursor entries, int handle) {
        long entry = entries.varint();
        if (entry == 0) {
            share(handle, entries.varint());
        } else if ((entry & 1) != 0) {
            addChain(handle, entry >>> 1);
        } else {
            return entry >>> 1;
        }
        return 1;
    }

    private long readSigned(ByteCursor entries, int handle) {
        if ((entries.array()[entries.position()] & 1) == 0) {
            return entries.varint() >>> 1;
        }
        long entry = entries.signedVarint() >> 1;
        if (entry > 0) {
            addChain(handle, entry);
        } else {
            lastShared = entry < 0 ? -entry : lastShared;
            share(handle, lastShared);
        }
        return 1;
    }

    private void addChain(int handle, long distance) {
        if (chainCount + 2 > offsets.length) {
            offsets = Arrays.copyOf(offsets, chainCount * 2);
        }
        offsets[chainCount] = (chainCount == 0 ? 0 : offsets[chainCount - 1]) + distance;
        add(handle, chainCount++);
    }

    /** The other handle counts from 1. */
    private void share(int handle, long other) {
        if (other < 1 || other > handle) {
            throw new BufferUnderflowException();
        }
        add(handle, chainOf((int) other - 1));
    }

    private void add(int handle, int chain) {
        if (handleCount == handles.length) {
            handles = Arrays.copyOf(handles, handleCount * 2);
            chains = Arrays.copyOf(chains, handleCount * 2);
        }
        handles[handleCount] = handle;
        chains[handleCount++] = chain;
    }

    private int chainOf(int handle) {
        int found = Arrays.binarySearch(handles, 0, handleCount, handle);
        return found < 0 ? -1 : chains[found];
    }

    long start(int handle) {
        int chain = chainOf(handle);
        return chain < 0 ? 0 : offsets[chain];
    }

    /** 0 if it has no chain. */
    long length(int handle) {
        int chain = chainOf(handle);
        return chain < 0 ? 0 : offsets[chain + 1] - offsets[chain];
    }
}
