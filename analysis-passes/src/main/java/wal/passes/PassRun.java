package wal.passes;

import java.io.Writer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import wal.lang.Spelling;
import wal.passes.model.PassInfo;
import wal.passes.model.Remark;
import wal.passes.model.Result;
import wal.passes.model.Results;
import wal.runtime.StandardLibrary;
import wal.runtime.eval.Library;
import wal.runtime.eval.WalLibrary;
import wal.runtime.value.WalException;
import wal.runtime.wave.NameSpelling;
import wal.trace.Timescale;
import wal.trace.Trace;

/** One run of one program: the results that it has reported so far, and what it has declared about itself. */
public final class PassRun {
    private final String library;
    private final Settings settings;
    private final List<String> subjectGlobs;
    private final Map<String, ResultBuilder> subjects = new LinkedHashMap<>();
    private final Set<String> namesSeen = new LinkedHashSet<>();
    private final Set<String> usedGlobs = new HashSet<>();
    private final List<String> remarks = new ArrayList<>();
    /** What is reported outside any subject is about the trace. */
    private final ResultBuilder wholeTrace;

    private ResultBuilder current;

    String name;
    String description = "";
    final Map<String, String> declaredSettings = new LinkedHashMap<>();
    final Map<String, PassInfo.Metric> declaredMetrics = new LinkedHashMap<>();
    List<String> headline = List.of();

    /** The title is the subject of what is reported outside any other. */
    public PassRun(String name, String library, RunOptions options, String title) {
        this.name = name;
        this.library = library;
        this.settings = new Settings(options.settings(), name);
        this.subjectGlobs = options.subjects();
        this.wholeTrace = new ResultBuilder(title, settings.limit());
        this.current = wholeTrace;
    }

    /** The pass interface, bound to this run. */
    public List<StandardLibrary.Topic> topics() {
        return List.of(
                new StandardLibrary.Topic(
                        "Reporting",
                        new ReportBuiltinsTable(new ReportBuiltins(this)),
                        new WalLibrary("wal/passes/interface.wal")),
                new StandardLibrary.Topic(
                        "Settings and declarations", new DeclarationBuiltinsTable(new DeclarationBuiltins(this))),
                new StandardLibrary.Topic(
                        "Finding interfaces", new InterfaceBuiltinsTable(new InterfaceBuiltins(this))));
    }

    public List<Library> libraries() {
        List<Library> libraries = new ArrayList<>();
        for (StandardLibrary.Topic topic : topics()) {
            libraries.addAll(topic.libraries());
        }
        return libraries;
    }

    /** Collects what the program prints, with the result that is open at the time. */
    Writer log() {
        return new Writer() {
            @Override
            public void write(char[] text, int offset, int length) {
                current.log.append(text, offset, length);
            }

            @Override
            public void flush() {}

            @Override
            public void close() {}
        };
    }

    Settings settings() {
        return settings;
    }

    ResultBuilder current() {
        return current;
    }

    void remark(String message) {
        remarks.add(message);
    }

    /** Whether the user wants a subject that has these names, the first of which is its own. */
    boolean keeps(List<String> names) {
        List<String> fitting = subjectGlobs.stream()
                .filter(glob -> names.stream().anyMatch(other -> NameSpelling.fits(glob, other)))
                .toList();
        usedGlobs.addAll(fitting);
        namesSeen.addAll(names);
        return subjectGlobs.isEmpty() || !fitting.isEmpty();
    }

    /** Runs the body with that subject's result open. A subject that is opened again goes on where it was. */
    Object within(String subject, Supplier<Object> body) {
        ResultBuilder outer = current;
        current = subjects.computeIfAbsent(subject, unused -> new ResultBuilder(subject, settings.limit()));
        try {
            return body.get();
        } catch (WalException e) {
            current.abandon();
            throw e;
        } finally {
            current = outer;
        }
    }

    void abandon() {
        wholeTrace.abandon();
    }

    public PassInfo info() {
        return new PassInfo(name, library, description, declaredSettings, declaredMetrics, headline);
    }

    /** Whether it has reported nothing at all. */
    public boolean isEmpty() {
        return wholeTrace.isEmpty() && subjects.isEmpty() && remarks.isEmpty();
    }

    /** The trace is null if the program had none. */
    public Results results(@Nullable Trace trace) {
        PassInfo info = info();
        String file = trace == null ? null : trace.name();
        Timescale timescale = trace == null ? null : trace.header().timescale();
        List<Result> results = new ArrayList<>();
        if (!wholeTrace.isEmpty() && (!wholeTrace.log.isEmpty() || keeps(List.of(wholeTrace.subject)))) {
            results.add(wholeTrace.build(info, file, timescale));
        }
        for (ResultBuilder subject : subjects.values()) {
            results.add(subject.build(info, file, timescale));
        }
        for (String glob : subjectGlobs) {
            if (!usedGlobs.contains(glob) && !namesSeen.isEmpty()) {
                String hint = Spelling.hint(glob, namesSeen)
                        .orElse("one is " + namesSeen.iterator().next());
                remarks.add("no subject fits " + glob + "; " + hint);
            }
        }
        List<Remark> said =
                remarks.stream().map(message -> new Remark(name, file, message)).toList();
        return new Results(results, List.of(), said, List.of());
    }
}
