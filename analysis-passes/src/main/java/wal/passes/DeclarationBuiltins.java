package wal.passes;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import wal.codegen.Builtin;
import wal.codegen.NameOperand;
import wal.codegen.Word;
import wal.lang.Printer;
import wal.lang.Symbol;
import wal.passes.model.PassInfo;
import wal.runtime.eval.Operands;
import wal.runtime.text.NumberText;
import wal.runtime.value.None;

/** How a pass reads its settings, and what it may say about itself. */
public final class DeclarationBuiltins {
    private final PassRun run;

    DeclarationBuiltins(PassRun run) {
        this.run = run;
    }

    @Builtin(
            name = "setting",
            doc = "What `--set name=VALUE` gave; otherwise the default, or none. The text is read as the kind of value"
                    + " that the default is. Without one it is a number or a boolean if it looks like one.",
            usage = "name default?",
            example = "(setting 'depth 16) => 16")
    Object setting(@NameOperand String name, @Nullable Object fallback) {
        Optional<String> given = run.settings().text(name);
        if (given.isEmpty()) {
            return fallback == null ? None.NONE : fallback;
        }
        String text = given.get();
        if (fallback instanceof String || fallback instanceof Symbol) {
            return fallback instanceof Symbol ? Symbol.of(text) : text;
        }
        Optional<Object> number = NumberText.number(text);
        if (fallback instanceof Number && number.isEmpty()) {
            throw new UsageException("the setting " + name + " must be a number, but is " + Printer.quoted(text), null);
        }
        return switch (text) {
            case "true", "#t" -> true;
            case "false", "#f" -> false;
            default -> number.orElse(text);
        };
    }

    @Builtin(
            name = "defpass",
            doc = "Names the pass, and says in a line what it does.",
            example = "(defpass stalls \"Finds the longest stalls.\") => None")
    void pass(@Word String name, String description) {
        run.name = name;
        run.description = description;
        run.settings().renamePass(name);
    }

    @Builtin(
            name = "defsetting",
            doc = "Describes a setting. A pass that describes any is checked for mistyped ones before it runs.",
            example = "(defsetting depth \"How many words the FIFO holds.\") => None")
    void declareSetting(@Word String name, String description) {
        run.declaredSettings.put(name, description);
        run.settings().declare(name);
    }

    @Builtin(
            name = "defmetric",
            doc = "Describes a metric. Its unit may be `ratio`, `bytes` or `bytes/s`.",
            example = "(defmetric occupancy \"The mean share of the FIFO in use.\" ratio) => None")
    void metric(@Word String name, String description, @Word @Nullable String unit) {
        PassInfo.Unit known = Arrays.stream(PassInfo.Unit.values())
                .filter(candidate -> unit == null || candidate.toString().equals(unit))
                .findFirst()
                .orElseThrow(() -> Operands.wrong("ratio, bytes or bytes/s", String.valueOf(unit), 2));
        run.declaredMetrics.put(name, new PassInfo.Metric(description, known));
    }

    @Builtin(
            name = "defheadline",
            doc = "Chooses the metrics that the text output shows in its table.",
            example = "(defheadline cycles occupancy) => None")
    void headline(@Word String... metrics) {
        run.headline = List.of(metrics);
    }
}
