package wal.trace.fst;

import java.util.List;
import wal.trace.Signal;

/** The numbers that FST gives to things. */
final class Fst {
    static final int HEADER = 0;
    static final int VALUES = 1;
    static final int GEOMETRY = 3;
    static final int HIERARCHY_GZIP = 4;
    static final int VALUES_WITH_SHARING = 5;
    static final int HIERARCHY_LZ4 = 6;
    static final int HIERARCHY_LZ4_TWICE = 7;
    static final int VALUES_WITH_SIGNED_INDEX = 8;
    static final int WRAPPER = 254;
    static final int UNFINISHED = 255;

    /** A block starts with its type and its length. */
    static final int BLOCK_HEAD_BYTES = 9;

    static final int HEADER_BYTES = 330;
    static final int BYTE_ORDER_AT = 25;
    static final int TIMESCALE_AT = 73;

    static final int TIME_ZERO_AT = 322;

    static final int TAG_ATTRIBUTE = 252;
    static final int TAG_ATTRIBUTE_END = 253;
    static final int TAG_SCOPE = 254;
    static final int TAG_SCOPE_END = 255;

    /** In the geometry, any other number is a width. */
    static final int REAL = 0;

    static final int VARIABLE_LENGTH = -1;

    /** The states of one bit, other than 0 and 1, by their number. */
    static final String OTHER_STATES = "xzhuwl-?";

    static final List<String> SCOPE_KINDS = List.of(
            "module",
            "task",
            "function",
            "begin",
            "fork",
            "generate",
            "struct",
            "union",
            "class",
            "interface",
            "package",
            "program",
            "vhdl_architecture",
            "vhdl_procedure",
            "vhdl_function",
            "vhdl_record",
            "vhdl_process",
            "vhdl_block",
            "vhdl_for_generate",
            "vhdl_if_generate",
            "vhdl_generate",
            "vhdl_package",
            "sv_array");

    static final List<String> VARIABLE_TYPES = List.of(
            "event",
            "integer",
            "parameter",
            "real",
            "real_parameter",
            "reg",
            "supply0",
            "supply1",
            "time",
            "tri",
            "triand",
            "trior",
            "trireg",
            "tri0",
            "tri1",
            "wand",
            "wire",
            "wor",
            "port",
            "sparray",
            "realtime",
            "string",
            "bit",
            "logic",
            "int",
            "shortint",
            "longint",
            "byte",
            "enum",
            "shortreal");

    static final List<String> DIRECTIONS = List.of("", "input", "output", "inout", "buffer", "linkage");

    private Fst() {}

    /** The geometry says what the values are, whatever the declaration does. */
    static String typeThatFits(String declared, int geometry) {
        Signal.Kind kind = Signal.Kind.ofType(declared);
        if (geometry == REAL) {
            return kind == Signal.Kind.REAL ? declared : "real";
        }
        if (geometry == VARIABLE_LENGTH) {
            return "string";
        }
        return kind == Signal.Kind.REAL || kind == Signal.Kind.STRING ? "wire" : declared;
    }

    /** How many bytes a handle of that geometry takes in a frame. */
    static int frameBytes(int geometry) {
        return geometry == REAL ? Double.BYTES : Math.max(0, geometry);
    }
}
