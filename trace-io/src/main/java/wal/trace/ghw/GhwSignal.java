package wal.trace.ghw;

import java.util.List;

/**
 * One of our signals, as GHW's scalars.
 *
 * @param scalars their numbers; several only for a vector, leftmost first
 * @param states for bits, the state of each position of their enumeration; otherwise empty
 * @param literals for any other enumeration, its literals; otherwise empty
 */
record GhwSignal(List<Long> scalars, GhwType.Storage storage, String states, List<String> literals) {}
