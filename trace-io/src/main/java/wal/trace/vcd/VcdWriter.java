package wal.trace.vcd;

import wal.trace.io.Escapes;

import java.io.IOException;
import java.io.Writer;
import wal.trace.Header;
import wal.trace.Scope;
import wal.trace.Signal;
import wal.trace.Value;
import wal.trace.Variable;

/** Writes a VCD file: first the declarations, then the changes in order of time. */
public final class VcdWriter {
    private static final int ID_BASE = '~' - '!' + 1;

    private final Writer out;

    /** The caller flushes and closes the writer. */
    public VcdWriter(Writer out) {
        this.out = out;
    }

    public void declare(Header header) throws IOException {
        out.write("$version wal $end\n");
        if (header.timescale() != null) {
            out.write("$timescale " + header.timescale() + " $end\n");
        }
        if (header.timeZero() != 0) {
            out.write("$timezero " + header.timeZero() + " $end\n");
        }
        declare(header.hierarchy().root());
        out.write("$enddefinitions $end\n");
    }

    private void declare(Scope scope) throws IOException {
        for (Variable variable : scope.variables()) {
            if (!variable.isJoined()) {
                String name = (variable.name() + " " + variable.range()).strip();
                String id = identifier(variable.signal());
                out.write("$var " + variable.type() + " " + variable.width() + " " + id + " " + name + " $end\n");
            }
        }
        for (Scope child : scope.children()) {
            out.write("$scope " + child.kind() + " " + child.name() + " $end\n");
            declare(child);
            out.write("$upscope $end\n");
        }
    }

    public void time(long time) throws IOException {
        out.write("#" + time + "\n");
    }

    public void change(Signal signal, Value value) throws IOException {
        if (value instanceof Value.Real real) {
            out.write("r" + real.number() + " ");
        } else if (value instanceof Value.Text text) {
            out.write("s" + Escapes.encode(text.text()) + " ");
        } else {
            String bits = value instanceof Value.Known known ? known.bits() : ((Value.States) value).bits();
            out.write(bits.length() == 1 ? bits : "b" + bits + " ");
        }
        out.write(identifier(signal) + "\n");
    }

    private static String identifier(Signal signal) {
        StringBuilder identifier = new StringBuilder();
        for (int rest = signal.id(); rest >= 0; rest = rest / ID_BASE - 1) {
            identifier.append((char) ('!' + rest % ID_BASE));
        }
        return identifier.toString();
    }
}
