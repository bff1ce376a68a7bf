package wal.lang;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/**
 * An immutable list, as a form and as a value.
 *
 * <p>Lists share storage: a part of a list is a window on it, and the first list to grow past the used end of the
 * storage takes the free room there. So appending in a loop takes linear time. Growing is not thread-safe.
 */
public final class WalList extends AbstractList<Object> implements RandomAccess {
    public static final WalList EMPTY = wrap(new Object[0]);

    /** A slot is null until some list has grown into it. */
    private final Object[] storage;

    private final int offset;
    private final int size;
    private final @Nullable Span span;

    private WalList(Object[] storage, int offset, int size, @Nullable Span span) {
        this.storage = storage;
        this.offset = offset;
        this.size = size;
        this.span = span;
    }

    /** Takes the array over: the caller must not change it afterwards. */
    public static WalList wrap(Object[] elements) {
        return new WalList(elements, 0, elements.length, null);
    }

    public static WalList of(Object... elements) {
        return wrap(Arrays.copyOf(elements, elements.length, Object[].class));
    }

    public static WalList copyOf(Collection<?> elements) {
        return wrap(elements.toArray(new Object[0]));
    }

    @Override
    public Object get(int index) {
        return storage[offset + Objects.checkIndex(index, size)];
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public WalList subList(int from, int to) {
        Objects.checkFromToIndex(from, to, size);
        return new WalList(storage, offset + from, to - from, null);
    }

    /** The elements from that position on; empty if there are none. */
    public WalList from(int position) {
        return subList(Math.min(position, size), size);
    }

    public WalList append(Object element) {
        WalList longer = grownBy(1);
        longer.storage[longer.offset + size] = element;
        return longer;
    }

    public WalList concat(WalList other) {
        if (other.size == 0) {
            return this;
        }
        WalList longer = grownBy(other.size);
        System.arraycopy(other.storage, other.offset, longer.storage, longer.offset + size, other.size);
        return longer;
    }

    private WalList grownBy(int count) {
        int end = offset + size;
        if (count <= storage.length - end && storage[end] == null) {
            return new WalList(storage, offset, size + count, null);
        }
        int newSize = Math.addExact(size, count);
        Object[] larger = new Object[Math.max(newSize, size + size / 2 + 2)];
        System.arraycopy(storage, offset, larger, 0, size);
        return new WalList(larger, 0, newSize, null);
    }

    /** Where it was written; null if a program made it or the library holds it. */
    public @Nullable Span span() {
        return span;
    }

    public WalList at(@Nullable Span newSpan) {
        return new WalList(storage, offset, size, newSpan);
    }

    /** Whether the first element is the symbol of that name. */
    public boolean startsWith(String name) {
        return size > 0 && Symbol.is(storage[offset], name);
    }

    @Override
    public String toString() {
        return Printer.quoted(this);
    }
}
