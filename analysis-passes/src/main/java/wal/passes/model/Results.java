package wal.passes.model;

import java.util.List;
import java.util.stream.Stream;

/** Everything that a run found. Every output format is rendered from this alone. */
public record Results(List<Result> results, List<Verdict> verdicts, List<Remark> remarks, List<Failure> failures) {
    public static final Results NONE = new Results(List.of(), List.of(), List.of(), List.of());

    /** These, followed by the others. */
    public Results and(Results others) {
        return new Results(
                concat(results, others.results),
                concat(verdicts, others.verdicts),
                concat(remarks, others.remarks),
                concat(failures, others.failures));
    }

    public Results withVerdicts(List<Verdict> newVerdicts) {
        return new Results(results, newVerdicts, remarks, failures);
    }

    public boolean requirementsHold() {
        return verdicts.stream().allMatch(Verdict::passed);
    }

    /** Whether some finding is at least that severe. */
    public boolean hasFinding(Severity severity) {
        return results.stream()
                .flatMap(result -> result.findings().stream())
                .anyMatch(finding -> finding.severity().compareTo(severity) <= 0);
    }

    private static <T> List<T> concat(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
