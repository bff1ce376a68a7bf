package wal.passes;

import static java.util.Objects.requireNonNull;

import java.io.Writer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import wal.lang.Printer;
import wal.lang.Source;
import wal.lang.Spelling;
import wal.lang.Symbol;
import wal.lang.SyntaxException;
import wal.lang.WalList;
import wal.lang.WalReader;
import wal.passes.model.Result;
import wal.passes.model.Verdict;
import wal.runtime.DeepStack;
import wal.runtime.Interpreter;
import wal.runtime.eval.Frame;
import wal.runtime.eval.Host;
import wal.runtime.value.ExitException;
import wal.runtime.value.None;
import wal.runtime.value.Numbers;
import wal.runtime.value.Values;
import wal.runtime.value.WalException;

/** A WAL condition over metrics, which must hold for every result that has them. It never passes by accident. */
public final class Requirement {
    private final String text;
    private final Object form;

    /** Text that is not one form is a {@link UsageException}. */
    public Requirement(String text) {
        this.text = text;
        try {
            this.form = WalReader.readOne(new Source("--require", text));
        } catch (SyntaxException e) {
            throw new UsageException(
                    "cannot read the requirement " + text + ": " + e.getMessage(),
                    "write a WAL condition, as in --require '(>= utilization 0.8)'");
        }
    }

    /** One verdict for each result that it applies to, or one failure if there is none. */
    public List<Verdict> check(List<Result> results, Host host) {
        Set<String> allMetrics = new LinkedHashSet<>();
        results.forEach(result -> allMetrics.addAll(result.metrics().keySet()));
        try (Interpreter interpreter = new Interpreter(host.withOutput(Writer.nullWriter()))) {
            Set<String> read = new LinkedHashSet<>();
            for (Symbol name : FreeNames.of(form)) {
                if (allMetrics.contains(name.name())
                        || interpreter.machine().predefined().find(name) == null) {
                    read.add(name.name());
                }
            }
            List<Verdict> verdicts = new ArrayList<>();
            for (Result result : results) {
                if (!result.measured()) {
                    verdicts.add(new Verdict(text, result, false, "the subject could not be measured"));
                } else if (!result.metrics().isEmpty()
                        && result.metrics().keySet().containsAll(read)) {
                    verdicts.add(DeepStack.call(() ->
                            decide(result, read, interpreter.machine().globals().nested())));
                }
            }
            return verdicts.isEmpty() ? List.of(new Verdict(text, null, false, whyNone(read, allMetrics))) : verdicts;
        }
    }

    private Verdict decide(Result result, Set<String> read, Frame frame) {
        StringJoiner values = new StringJoiner(", ");
        Set<String> nulls = new HashSet<>();
        for (String metric : read) {
            Object value = requireNonNull(result.metrics().get(metric));
            frame.define(metric, FreeNames.asStrings(value));
            values.add(metric + " is " + (value == None.NONE ? "null" : Printer.quoted(value)));
            if (value == None.NONE) {
                nulls.add(metric);
            }
        }
        // A null fails only if evaluation gets to it, so that a condition can guard against one.
        Object guarded = FreeNames.replace(
                form, name -> nulls.contains(name.name()) ? WalList.of(Symbol.of("assert"), false) : name);
        try {
            Object outcome = frame.eval(guarded);
            if (!Numbers.isNumber(outcome)) {
                return new Verdict(text, result, false, "it gives " + Values.describe(outcome) + ", not true or false");
            }
            return new Verdict(text, result, Values.isTrue(outcome), values.toString());
        } catch (WalException e) {
            return new Verdict(text, result, false, nulls.isEmpty() ? e.getMessage() : values.toString());
        } catch (ExitException e) {
            return new Verdict(text, result, false, "it calls exit");
        }
    }

    private static String whyNone(Set<String> read, Set<String> allMetrics) {
        if (allMetrics.isEmpty()) {
            return "there is no result to check";
        }
        for (String name : read) {
            if (!allMetrics.contains(name) && name.matches("(\\.|[eE][-+]?)[0-9]+")) {
                return name + " is not part of a number; write floats in full, as 0.8 or 1000000.0";
            }
            if (!allMetrics.contains(name)) {
                String hint =
                        Spelling.hint(name, allMetrics).orElse("the metrics are " + String.join(", ", allMetrics));
                return "no result has the metric " + name + "; " + hint;
            }
        }
        return "no result has all of " + String.join(", ", read);
    }
}
