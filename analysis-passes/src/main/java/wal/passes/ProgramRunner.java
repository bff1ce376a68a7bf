package wal.passes;

import java.util.List;
import wal.lang.Diagnostic;
import wal.lang.Symbol;
import wal.lang.WalList;
import wal.lang.WalReader;
import wal.passes.model.Failure;
import wal.passes.model.PassInfo;
import wal.passes.model.Results;
import wal.runtime.DeepStack;
import wal.runtime.Interpreter;
import wal.runtime.eval.Closure;
import wal.runtime.eval.Host;
import wal.runtime.value.ExitException;
import wal.runtime.value.WalException;
import wal.runtime.wave.Mentions;
import wal.trace.Trace;

/** Runs a program on traces, and collects what it reports. */
public final class ProgramRunner {
    public static final String ENTRY_POINT = "run-pass";

    private final Program program;
    private final List<Object> forms;
    private final RunOptions options;
    private final Host host;
    private int exitCode;

    /** Reads the program, so that a syntax error shows before any trace is opened. */
    public ProgramRunner(Program program, RunOptions options, Host host) {
        this.program = program;
        this.forms = WalReader.readAll(program.source());
        this.options = options;
        this.host = program.folder() == null ? host : host.withModuleFolders(List.of(program.folder()));
    }

    /** Whether it defines {@code run-pass} in plain sight. */
    public boolean isPass() {
        for (Object form : forms) {
            boolean defines = form instanceof WalList list
                    && (list.startsWith("defun") || list.startsWith("define"))
                    && list.size() > 1
                    && Symbol.is(list.get(1), ENTRY_POINT);
            if (defines) {
                return true;
            }
        }
        return false;
    }

    /**
     * A pass runs on each trace in an interpreter of its own, so that nothing carries over from one to the next. Any
     * other program runs once, with all traces loaded.
     */
    public Results run(List<Trace> traces) {
        return DeepStack.call(() -> {
            if (!isPass() || traces.size() <= 1) {
                return runOnce(traces, isPass());
            }
            return runOnEach(traces);
        });
    }

    /** The operand of {@code exit}, if a program that is no pass called it; otherwise 0. */
    public int exitCode() {
        return exitCode;
    }

    /** What the program declares about itself. Only its top level runs. */
    public PassInfo describe() {
        PassRun run = new PassRun(program.name(), program.library(), options, program.name());
        try (Interpreter interpreter = new Interpreter(host.withOutput(run.log()), List.of(), run.libraries())) {
            interpreter.run(program.source());
        }
        return run.info();
    }

    private Results runOnEach(List<Trace> traces) {
        Results all = Results.NONE;
        for (Trace trace : traces) {
            all = all.and(runOnce(List.of(trace), true));
        }
        return all;
    }

    private Results runOnce(List<Trace> traces, boolean asPass) {
        Trace trace = traces.isEmpty() ? null : traces.get(0);
        PassRun run =
                new PassRun(program.name(), program.library(), options, trace == null ? program.name() : trace.name());
        Host own = asPass || options.quiet() ? host.withOutput(run.log()) : host;
        Diagnostic failure = null;
        try (Interpreter interpreter = new Interpreter(own, options.arguments(), run.libraries())) {
            traces.forEach(interpreter::addTrace);
            runTopLevel(interpreter, run);
            if (interpreter.machine().globals().variable(ENTRY_POINT) != null) {
                if (!asPass) {
                    // A module or a macro has defined it, so it is a pass after all.
                    return traces.isEmpty() ? runOnce(traces, true) : runOnEach(traces);
                }
                callEntryPoint(interpreter);
            } else if (interpreter.machine().globals().variable("run_pass") != null) {
                run.remark("run_pass was not called; a pass's function is named " + ENTRY_POINT);
            }
            run.settings().checkAllKnown();
        } catch (WalException e) {
            failure = e.diagnostic();
        } catch (StackOverflowError e) {
            failure = DeepStack.tooDeep().diagnostic();
        } catch (ExitException e) {
            if (e.code() != 0 && asPass) {
                failure = new Diagnostic(null, run.name + " ended with (exit " + e.code() + ")", List.of());
            }
            exitCode = asPass ? 0 : e.code();
        }
        if (failure == null) {
            return run.results(trace);
        }
        run.abandon();
        Failure failed = new Failure(run.name, trace == null ? null : trace.name(), failure);
        return run.results(trace).and(new Results(List.of(), List.of(), List.of(), List.of(failed)));
    }

    private static void callEntryPoint(Interpreter interpreter) {
        if (interpreter.machine().globals().variable(ENTRY_POINT) instanceof Closure entry && !entry.takes(0)) {
            throw new WalException(ENTRY_POINT + " must have no parameters")
                    .withHint("the trace is loaded when it is called");
        }
        interpreter.eval(WalList.of(Symbol.of(ENTRY_POINT)));
    }

    private void runTopLevel(Interpreter interpreter, PassRun run) {
        Mentions mentions = interpreter.machine().waves().mentions();
        for (String setting : run.settings().texts()) {
            mentions.addNamesIn(setting);
        }
        run.settings().declareMentioned(WalList.copyOf(forms));
        interpreter.machine().globals().run(forms);
        // A pass that declares its settings can be checked now, before a long scan.
        if (!run.declaredSettings.isEmpty()) {
            run.settings().checkAllKnown();
        }
    }
}
