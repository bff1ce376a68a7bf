package wal.cli;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;
import wal.passes.Program;
import wal.passes.ProgramRunner;
import wal.passes.RunOptions;
import wal.passes.UsageException;
import wal.passes.model.PassInfo;
import wal.report.Ink;
import wal.report.TextTable;

/** {@code wal passes}. */
final class PassesCommand implements Command {
    private static final List<List<String>> COMMON_SETTINGS = List.of(
            List.of("clock", "The clock. By default it is found for each subject."),
            List.of("reset", "The reset: a signal, !signal for active low, or none. By default it is found."),
            List.of("name", "What to call a subject that settings describe."),
            List.of("limit", "How many rows a table keeps, and how many findings a rule; 1000 by default, 0 for all."));

    @Override
    public void declare(Syntax syntax) {
        syntax.describe("Lists the passes, or shows the settings and metrics of one.");
        syntax.spec()
                .addPositional(PositionalParamSpec.builder()
                        .index("0")
                        .arity("0..1")
                        .paramLabel("NAME")
                        .type(String.class)
                        .description("A pass, or a WAL file.")
                        .build());
        syntax.flag("--source", "Prints the pass's WAL, to read or to copy and change.");
        syntax.examples("wal passes throughput", "wal passes throughput --source > mine.wal");
    }

    @Override
    public int run(ParseResult arguments, Session session) throws IOException {
        boolean source = arguments.hasMatchedOption("--source");
        if (!arguments.hasMatchedPositional(0)) {
            if (source) {
                throw new UsageException("--source needs the name of a pass", "wal passes lists them");
            }
            list(session);
            return ExitCode.DONE;
        }
        Program program = Program.find(arguments.matchedPositionalValue(0, ""), session.host());
        if (source) {
            session.out().write(program.source().text());
        } else {
            describe(infoOf(program, session), session);
        }
        return ExitCode.DONE;
    }

    private static PassInfo infoOf(Program program, Session session) {
        return new ProgramRunner(program, RunOptions.DEFAULTS, session.host()).describe();
    }

    private static void list(Session session) throws IOException {
        TextTable table = new TextTable(List.of("pass", "library", "description"));
        for (Program program : Program.builtinPasses()) {
            PassInfo info = infoOf(program, session);
            table.add(List.of(info.name(), info.library(), info.description()));
        }
        table.write(session.out(), "", session.console().ink());
    }

    private static void describe(PassInfo info, Session session) throws IOException {
        Ink ink = session.console().ink();
        Writer out = session.out();
        out.write(ink.strong(info.name()) + " (" + info.library() + ") " + Ink.safe(info.description()) + "\n");

        TextTable settings = new TextTable(List.of());
        info.settings().forEach((name, description) -> settings.add(List.of(name, description)));
        COMMON_SETTINGS.forEach(settings::add);
        out.write("\nSettings, for --set:\n");
        settings.write(out, "  ", ink);

        if (!info.metrics().isEmpty()) {
            TextTable metrics = new TextTable(List.of());
            info.metrics().forEach((name, metric) -> metrics.add(List.of(name, metric.description())));
            out.write("\nMetrics, for --require:\n");
            metrics.write(out, "  ", ink);
        }
    }
}
