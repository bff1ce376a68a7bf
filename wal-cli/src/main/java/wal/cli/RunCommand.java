package wal.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine.ParseResult;
import wal.lang.Source;
import wal.passes.Program;
import wal.passes.ProgramRunner;
import wal.passes.Requirement;
import wal.passes.RunOptions;
import wal.passes.UsageException;
import wal.passes.model.Failure;
import wal.passes.model.PassInfo;
import wal.passes.model.Results;
import wal.passes.model.Severity;
import wal.passes.model.Verdict;
import wal.report.JsonReport;
import wal.report.TextReport;
import wal.runtime.eval.Host;

/** {@code wal run}. */
final class RunCommand implements Command {
    private static final List<String> TRACE_ENDINGS = List.of(".vcd", ".evcd", ".fst", ".ghw", ".vcd.gz");

    @Override
    public void declare(Syntax syntax) {
        syntax.spec().usageMessage().customSynopsis("wal run PROGRAM [TRACE...] [OPTIONS] [-- ARG...]");
        syntax.describe(
                "Runs a program or a pass on traces.",
                "If the program defines run-pass, that is called once for each trace.");
        syntax.parameter("PROGRAM", "A WAL file or, if there is no such file, a pass: see wal passes.");
        syntax.parameters("TRACE", 0, "The traces; - is standard input. Words after -- go to ARGS.");
        syntax.repeatable("--set", "[PASS.]KEY=VALUE", "Gives a setting, such as clock=tb.clk or reset=!tb.rst_n.");
        syntax.repeatable("--subject", "GLOB", "Keeps only these subjects, under any of their names.");
        syntax.repeatable("--require", "EXPR", "A condition over metrics that must hold, or the exit code is 1.");
        syntax.option("--fail-on", "LEVEL", "Which findings give exit code 1: error (the default), warning or never.");
        syntax.flag("--json", "Prints the results as JSON, and nothing else.");
        Session.declareJobs(syntax);
        syntax.examples(
                "wal run throughput dump.vcd",
                "wal run throughput dump.vcd --subject 'tb.dut.*' --require '(>= utilization 0.8)'");
    }

    @Override
    public int run(ParseResult arguments, Session session) throws IOException {
        List<String> words = Syntax.rest(arguments, 1);
        int dashes = arguments.originalArgs().indexOf("--");
        int traceCount = Math.max(
                0, words.size() - (dashes < 0 ? 0 : arguments.originalArgs().size() - dashes - 1));
        boolean json = arguments.hasMatchedOption("--json");
        RunOptions options = new RunOptions(
                settings(arguments), Syntax.all(arguments, "--subject"), words.subList(traceCount, words.size()), json);
        List<Requirement> requirements = Syntax.all(arguments, "--require").stream()
                .map(Requirement::new)
                .toList();
        Optional<Severity> failOn = failOn(Syntax.value(arguments, "--fail-on").orElse("error"));

        String name = arguments.matchedPositionalValue(0, "");
        checkNotATrace(name);
        Program program = Program.find(name, session.host());
        ProgramRunner runner = new ProgramRunner(program, options, session.host());
        if (traceCount == 0 && program.library().equals(PassInfo.BUILTIN)) {
            throw new UsageException("the pass " + program.name() + " needs a trace", "wal run " + name + " dump.vcd");
        }
        Results results = runner.run(
                words.subList(0, traceCount).stream().map(session::open).toList());
        List<Verdict> verdicts = new ArrayList<>();
        for (Requirement requirement : requirements) {
            verdicts.addAll(requirement.check(results.results(), session.host()));
        }
        results = results.withVerdicts(verdicts);
        show(results, json, session);

        if (!results.failures().isEmpty()) {
            return ExitCode.FAILED;
        }
        if (runner.exitCode() != ExitCode.DONE) {
            return runner.exitCode();
        }
        boolean passed =
                results.requirementsHold() && !failOn.map(results::hasFinding).orElse(false);
        return passed ? ExitCode.DONE : ExitCode.GATE_FAILED;
    }

    static Source programText(String file, Host host) {
        checkNotATrace(file);
        return host.readProgram(file);
    }

    /** Reading gigabytes of a trace as a program would take long, and end in a puzzling error. */
    private static void checkNotATrace(String file) {
        for (String ending : TRACE_ENDINGS) {
            if (file.toLowerCase(Locale.ROOT).endsWith(ending)) {
                throw new UsageException(
                        file + " is a trace, but a program must come first", "try wal run throughput " + file);
            }
        }
    }

    private static void show(Results results, boolean json, Session session) throws IOException {
        if (json) {
            JsonReport.write(results, session.out());
        } else {
            new TextReport(session.out(), session.console().ink()).write(results);
        }
        for (Failure failure : results.failures()) {
            session.console().complain(failure.diagnostic().render());
        }
    }

    private static Map<String, String> settings(ParseResult arguments) {
        Map<String, String> settings = new LinkedHashMap<>();
        for (String setting : Syntax.all(arguments, "--set")) {
            int equals = setting.indexOf('=');
            if (equals <= 0) {
                throw new UsageException("--set takes KEY=VALUE, not " + setting, "for example --set clock=tb.clk");
            }
            settings.put(setting.substring(0, equals).strip(), setting.substring(equals + 1));
        }
        return settings;
    }

    private static Optional<Severity> failOn(String level) {
        return switch (level) {
            case "error" -> Optional.of(Severity.ERROR);
            case "warning" -> Optional.of(Severity.WARNING);
            case "never" -> Optional.empty();
            default -> throw new UsageException("--fail-on takes error, warning or never, not " + level, null);
        };
    }
}
