package wal.trace.ghw;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Supplier;

/** Reads the sections of a GHW file that hold its strings and its types. */
final class TypeReader {
    private static final int MAX_DEPTH = 100;
    private static final int MAX_STRING_LENGTH = 1 << 16;
    /** Strings share their beginnings, so a small file could stand for a great deal of text. */
    private static final int MAX_GROWTH = 200;

    private static final int ENUM_OF_TWO = 22;
    private static final int ENUM = 23;
    private static final int INTEGER_32 = 25;
    private static final int INTEGER_64 = 26;
    private static final int REAL = 27;
    private static final int PHYSICAL_32 = 28;
    private static final int PHYSICAL_64 = 29;
    private static final int ARRAY = 31;
    private static final int RECORD = 32;
    private static final int SCALAR_SUBTYPE = 34;
    private static final int ARRAY_SUBTYPE = 35;
    private static final int UNBOUNDED_ARRAY_SUBTYPE = 37;
    private static final int RECORD_SUBTYPE = 38;
    private static final int UNBOUNDED_RECORD_SUBTYPE = 39;

    private final GhwInput in;
    private final List<String> strings = new ArrayList<>(List.of(""));
    private final List<GhwType> types = new ArrayList<>();
    /** For each array or record type, the one that it was first declared as. Bounds are always read for that. */
    private final IdentityHashMap<GhwType, GhwType> roots = new IdentityHashMap<>();

    TypeReader(GhwInput in) {
        this.in = in;
    }

    void readStrings() {
        in.fixed(Integer.BYTES);
        long count = in.fixed(Integer.BYTES);
        in.fixed(Integer.BYTES);
        StringBuilder text = new StringBuilder();
        long total = 0;
        for (long i = 0; i < count; i++) {
            int next = in.unsignedByte();
            for (; (next & 0x7f) >= ' ' && text.length() <= MAX_STRING_LENGTH; next = in.unsignedByte()) {
                text.append((char) next);
            }
            total += text.length();
            if (text.length() > MAX_STRING_LENGTH || total > MAX_GROWTH * in.position()) {
                throw in.damage("the names are too long");
            }
            strings.add(text.toString());
            text.setLength((int) Math.min(sharedLength(next), text.length()));
        }
        in.expectTag("EOS");
    }

    private long sharedLength(int firstByte) {
        long length = firstByte & 0x1f;
        int next = firstByte;
        for (int shift = 5; next >= 0x80 && shift < Integer.SIZE; shift += 5) {
            next = in.unsignedByte();
            length |= (long) (next & 0x1f) << shift;
        }
        return length;
    }

    void readTypes() {
        in.fixed(Integer.BYTES);
        for (long count = in.fixed(Integer.BYTES); count > 0; count--) {
            int kind = in.unsignedByte();
            GhwType type = readType(kind, name());
            if (type.depth() > MAX_DEPTH) {
                throw in.damage("types nest more than " + MAX_DEPTH + " deep");
            }
            types.add(type);
        }
        in.unsignedByte();
    }

    String name() {
        long number = in.varint();
        if (number < 0 || number >= strings.size()) {
            throw in.damage("there is no name number " + Long.toUnsignedString(number));
        }
        return strings.get((int) number);
    }

    GhwType type() {
        long number = in.varint();
        if (number < 1 || number > types.size()) {
            throw in.damage("there is no type number " + Long.toUnsignedString(number));
        }
        return types.get((int) number - 1);
    }

    /** A position, an integer, or the bits of a real. */
    long value(GhwType.Storage storage) {
        return switch (storage) {
            case POSITION -> in.unsignedByte();
            case REAL -> in.fixed(Double.BYTES);
            default -> in.signedVarint();
        };
    }

    GhwType.Scalar scalar(GhwType type) {
        if (type instanceof GhwType.Scalar scalar) {
            return scalar;
        }
        throw in.damage("expected a scalar type");
    }

    private GhwType readType(int kind, String name) {
        return switch (kind) {
            case ENUM_OF_TWO, ENUM -> new GhwType.Scalar(name, GhwType.Storage.POSITION, counted(this::name));
            case INTEGER_32, INTEGER_64, REAL -> new GhwType.Scalar(name, storageOf(kind), List.of());
            case PHYSICAL_32, PHYSICAL_64 -> physical(kind, name);
            case SCALAR_SUBTYPE -> {
                GhwType.Scalar base = scalar(type());
                range();
                yield new GhwType.Scalar(name.isEmpty() ? base.name() : name, base.storage(), base.literals());
            }
            case ARRAY -> array(name);
            case RECORD -> GhwType.RecordOf.of(name, counted(() -> new GhwType.Field(name(), type())));
            case ARRAY_SUBTYPE, RECORD_SUBTYPE -> bounded(type(), name);
            case UNBOUNDED_ARRAY_SUBTYPE, UNBOUNDED_RECORD_SUBTYPE -> renamed(rootOf(type()), name);
            default -> throw in.damage("a type is of the unknown kind " + kind);
        };
    }

    private GhwType physical(int kind, String name) {
        for (long units = in.version == 0 ? 0 : in.varint(); units != 0; units--) {
            name();
            in.signedVarint();
        }
        return new GhwType.Scalar(name, storageOf(kind), List.of());
    }

    private GhwType array(String name) {
        GhwType element = type();
        List<GhwType> indexTypes = counted(this::type);
        if (indexTypes.isEmpty()) {
            throw in.damage("an array has no dimension");
        }
        return GhwType.ArrayOf.of(name, element, indexTypes, List.of());
    }

    /** As std_logic_vector is to std_ulogic_vector. */
    private static GhwType renamed(GhwType root, String name) {
        if (root instanceof GhwType.ArrayOf array && !name.isEmpty()) {
            return GhwType.ArrayOf.of(name, array.element(), array.indexTypes(), array.ranges());
        }
        return root;
    }

    /** Reads the bounds that a type lacks. */
    private GhwType bounded(GhwType base, String givenName) {
        GhwType root = rootOf(base);
        String name = givenName.isEmpty() ? base.name() : givenName;
        GhwType type;
        if (root instanceof GhwType.ArrayOf array) {
            List<GhwType.Range> ranges =
                    array.indexTypes().stream().map(unused -> range()).toList();
            type = GhwType.ArrayOf.of(name, boundedIfOpen(array.element()), array.indexTypes(), ranges);
        } else if (root instanceof GhwType.RecordOf record) {
            type = record.scalars() >= 0
                    ? record
                    : GhwType.RecordOf.of(
                            name,
                            record.fields().stream()
                                    .map(field -> new GhwType.Field(field.name(), boundedIfOpen(field.type())))
                                    .toList());
        } else {
            throw in.damage("expected an array or a record type");
        }
        roots.put(type, root);
        return type;
    }

    private GhwType boundedIfOpen(GhwType type) {
        return type.scalars() < 0 ? bounded(type, "") : type;
    }

    private GhwType rootOf(GhwType type) {
        return roots.getOrDefault(type, type);
    }

    private GhwType.Range range() {
        int head = in.unsignedByte();
        GhwType.Storage storage = storageOf(head & 0x7f);
        return new GhwType.Range(value(storage), value(storage), head >= 0x80);
    }

    private GhwType.Storage storageOf(int kind) {
        return switch (kind) {
            case ENUM_OF_TWO, ENUM -> GhwType.Storage.POSITION;
            case INTEGER_32, PHYSICAL_32 -> GhwType.Storage.INTEGER_32;
            case INTEGER_64, PHYSICAL_64 -> GhwType.Storage.INTEGER_64;
            case REAL -> GhwType.Storage.REAL;
            default -> throw in.damage("a range is of the unknown kind " + kind);
        };
    }

    /** The list grows only as elements are read, so a false count takes no memory. */
    private <T> List<T> counted(Supplier<T> element) {
        List<T> elements = new ArrayList<>();
        for (long count = in.varint(); count != 0; count--) {
            elements.add(element.get());
        }
        return elements;
    }
}
