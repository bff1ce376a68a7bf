package wal.trace.ghw;

import java.util.List;

/** A VHDL type. A value of it is so many scalars, each of which GHW keeps as a signal of its own. */
sealed interface GhwType {
    /** Counts that reach this stay there; no file could list so many. */
    long TOO_MANY = 1L << 40;

    String name();

    /** -1 for a type that still lacks bounds. */
    long scalars();

    /** How deeply it nests. */
    int depth();

    /** How a scalar's value is stored. */
    enum Storage {
        POSITION,
        INTEGER_32,
        INTEGER_64,
        REAL
    }

    /** The literals are those of an enumeration; otherwise there are none. A subtype shares its base's list. */
    record Scalar(String name, Storage storage, List<String> literals) implements GhwType {
        @Override
        public long scalars() {
            return 1;
        }

        @Override
        public int depth() {
            return 0;
        }
    }

    record Range(long left, long right, boolean downward) {
        long length() {
            long low = downward ? right : left;
            long high = downward ? left : right;
            return high < low ? 0 : Math.min(TOO_MANY - 1, high - low < 0 ? TOO_MANY : high - low) + 1;
        }

        long at(long position) {
            return downward ? left - position : left + position;
        }
    }

    /** The ranges are empty while it is unbounded. */
    record ArrayOf(String name, GhwType element, List<GhwType> indexTypes, List<Range> ranges, long scalars, int depth)
            implements GhwType {
        static ArrayOf of(String name, GhwType element, List<GhwType> indexTypes, List<Range> ranges) {
            long scalars = ranges.isEmpty() ? -1 : element.scalars();
            for (int i = 0; i < ranges.size() && scalars > 0; i++) {
                long length = ranges.get(i).length();
                scalars = length > TOO_MANY / scalars ? TOO_MANY : scalars * length;
            }
            return new ArrayOf(name, element, indexTypes, ranges, scalars, element.depth() + indexTypes.size());
        }
    }

    record Field(String name, GhwType type) {}

    record RecordOf(String name, List<Field> fields, long scalars, int depth) implements GhwType {
        static RecordOf of(String name, List<Field> fields) {
            long scalars = 0;
            int depth = 0;
            for (Field field : fields) {
                boolean unbounded = scalars < 0 || field.type().scalars() < 0;
                scalars = unbounded
                        ? -1
                        : Math.min(TOO_MANY, scalars + field.type().scalars());
                depth = Math.max(depth, field.type().depth());
            }
            return new RecordOf(name, fields, scalars, depth + 1);
        }
    }
}
