package wal.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.ParseResult;
import wal.lang.Spelling;
import wal.lang.WalList;
import wal.report.TextTable;
import wal.runtime.text.JsonValues;
import wal.runtime.value.None;
import wal.runtime.value.WalArray;
import wal.runtime.wave.SignalNames;
import wal.trace.Signal;
import wal.trace.Trace;
import wal.trace.Variable;

/** {@code wal signals}. */
final class SignalsCommand implements Command {
    @Override
    public void declare(Syntax syntax) {
        syntax.describe("Lists a trace's signals by their full names, with widths and types.");
        syntax.parameter("TRACE", "The trace; - is standard input.");
        syntax.parameters("GLOB", 0, "Only the signals that fit: * is any run of characters, dots too, and ? any one.");
        syntax.flag("--json", "Prints them as a JSON list.");
        syntax.examples("wal signals dump.vcd 'tb.dut.*valid*'");
    }

    @Override
    public int run(ParseResult arguments, Session session) throws IOException {
        Trace trace = session.open(arguments.matchedPositionalValue(0, ""));
        List<String> globs = Syntax.rest(arguments, 1);
        SignalNames names = new SignalNames(trace.hierarchy());
        Map<String, Variable> chosen = globs.isEmpty() ? names.variables() : names.fitting(globs);
        if (arguments.hasMatchedOption("--json")) {
            session.out().write(JsonValues.toText(asJson(chosen, names)) + "\n");
        } else if (!chosen.isEmpty()) {
            asTable(chosen).write(session.out(), "", session.console().ink());
        }
        if (chosen.isEmpty() && !globs.isEmpty()) {
            String hint = Spelling.hint(globs.get(0), names.variables().keySet())
                    .orElse("a glob must fit the whole name, as '*"
                            + globs.get(0).replace("*", "") + "*' would");
            session.console().complain("no signal fits " + String.join(" or ", globs) + "; " + hint + "\n");
        }
        return ExitCode.DONE;
    }

    private static WalList asJson(Map<String, Variable> variables, SignalNames names) {
        List<WalArray> list = new ArrayList<>();
        variables.forEach((name, variable) -> list.add(new WalArray()
                .put("name", name)
                .put("path", variable.path())
                .put("scope", names.nameOf(variable.scope()))
                .put("width", (long) variable.width())
                .put("type", variable.type())
                .put("range", variable.range().isEmpty() ? None.NONE : variable.range())));
        return WalList.copyOf(list);
    }

    private static TextTable asTable(Map<String, Variable> variables) {
        TextTable table = new TextTable(List.of("signal", "width", "type"));
        variables.forEach((name, variable) -> {
            Signal.Kind kind = variable.signal().kind();
            String width =
                    kind == Signal.Kind.REAL || kind == Signal.Kind.STRING ? "-" : Integer.toString(variable.width());
            String type =
                    variable.type() + " " + variable.range() + (variable.isJoined() ? " (joined from its bits)" : "");
            table.add(List.of(name, width, type));
        });
        return table;
    }
}
