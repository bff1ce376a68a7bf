package wal.report;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import wal.passes.model.Finding;
import wal.passes.model.PassInfo;
import wal.passes.model.Result;
import wal.passes.model.Severity;
import wal.runtime.text.TimeText;

/** The results of one pass on one trace, as text. A single subject is shown in full; several share a table. */
final class SectionText {
    private static final int MOST_ROWS = 20;
    private static final int MOST_FINDINGS_OF_A_RULE = 3;
    private static final int MOST_SUBJECTS_OF_A_RULE = 5;
    private static final List<String> DOMAIN_ROLES = List.of("clock", "reset");

    private final Writer out;
    private final Ink ink;
    private final List<Result> results;
    private final PassInfo pass;

    SectionText(Writer out, Ink ink, List<Result> results) {
        this.out = out;
        this.ink = ink;
        this.results = results;
        this.pass = results.get(0).pass();
    }

    void write() throws IOException {
        List<Result> measured =
                results.stream().filter(result -> !result.metrics().isEmpty()).toList();
        if (measured.size() == 1) {
            writeInFull(measured.get(0));
        } else {
            writeSummaries(measured);
        }
        for (Result result : results) {
            // A pass with a headline has said what matters; its tables are for machines and charts.
            if (pass.headline().isEmpty()) {
                writeTables(result);
            }
            writeLog(result);
        }
        writeFindings();
    }

    private void writeSummaries(List<Result> measured) throws IOException {
        Map<String, List<Result>> byDomain = measured.stream()
                .collect(Collectors.groupingBy(SectionText::domain, LinkedHashMap::new, Collectors.toList()));
        for (List<Result> subjects : byDomain.values()) {
            List<String> columns = columns(subjects);
            out.write("\n");
            if (subjects.get(0).signals().containsKey("clock")) {
                String caption = "clock " + shared(subjects, "clock") + ", reset " + shared(subjects, "reset");
                if (subjects.get(0).metrics().get("cycles") instanceof Long cycles && columns.size() > 1) {
                    columns.remove("cycles");
                    caption += ", " + Figures.count(cycles, "cycle");
                }
                out.write(Ink.safe(caption) + "\n");
            }
            writeSummary(subjects, columns);
        }
    }

    /** The signal in that role, with a star for the scope if the subjects each have their own of that name. */
    private static String shared(List<Result> subjects, String role) {
        List<String> names =
                subjects.stream().map(result -> signal(result, role)).distinct().toList();
        return names.size() == 1 ? names.get(0) : anyScope(names.get(0));
    }

    private static String signal(Result result, String role) {
        return result.signals().getOrDefault(role, "none");
    }

    private static String anyScope(String signal) {
        int dot = signal.lastIndexOf('.');
        return dot < 0 || signal.contains("(") ? signal : (signal.startsWith("!") ? "!*" : "*") + signal.substring(dot);
    }

    private void writeSummary(List<Result> subjects, List<String> columns) throws IOException {
        List<String> titles = columns.stream()
                .map(column -> column.replace("_per_second", "/s"))
                .toList();
        TextTable table = new TextTable(
                Stream.concat(Stream.of("subject"), titles.stream()).toList());
        for (Result result : subjects) {
            List<String> cells = new ArrayList<>(List.of(result.subject()));
            columns.forEach(column -> cells.add(Figures.show(result.metrics().get(column), pass.unitOf(column))));
            table.add(cells);
        }
        table.write(out, "", ink);
    }

    private List<String> columns(List<Result> subjects) {
        Set<String> present = new LinkedHashSet<>();
        subjects.forEach(result -> present.addAll(result.metrics().keySet()));
        return new ArrayList<>(
                pass.headline().isEmpty()
                        ? present
                        : pass.headline().stream().filter(present::contains).toList());
    }

    /** Subjects share a table if their clocks and resets are named alike and give as many cycles. */
    private static String domain(Result result) {
        if (!result.signals().containsKey("clock")) {
            return "";
        }
        return anyScope(signal(result, "clock")) + " " + anyScope(signal(result, "reset")) + " "
                + result.metrics().get("cycles");
    }

    private void writeInFull(Result result) throws IOException {
        out.write(isWholeTrace(result) ? "\n" : "\n" + Ink.safe(result.subject()) + "\n");
        TextTable table = new TextTable(List.of());
        if (result.signals().containsKey("clock")) {
            DOMAIN_ROLES.forEach(role -> table.add(List.of(role, signal(result, role))));
        }
        result.signals().forEach((role, signal) -> {
            if (!DOMAIN_ROLES.contains(role)) {
                table.add(List.of(role, signal));
            }
        });
        for (Map<String, String> alias : result.aliases()) {
            alias.entrySet().stream()
                    .filter(entry -> !DOMAIN_ROLES.contains(entry.getKey()))
                    .findFirst()
                    .ifPresent(entry -> table.add(List.of("also seen as", entry.getValue())));
        }
        result.metrics().forEach((name, value) -> table.add(List.of(name, Figures.show(value, pass.unitOf(name)))));
        table.write(out, "  ", ink);
    }

    private void writeTables(Result result) throws IOException {
        for (Map.Entry<String, List<Map<String, Object>>> entry :
                result.tables().entrySet()) {
            List<Map<String, Object>> rows = entry.getValue();
            List<String> columns = rows.stream()
                    .flatMap(row -> row.keySet().stream())
                    .distinct()
                    .toList();
            TextTable table = new TextTable(columns);
            for (Map<String, Object> row : rows.subList(0, Math.min(rows.size(), MOST_ROWS))) {
                table.add(columns.stream()
                        .map(column -> Figures.show(row.get(column), pass.unitOf(column)))
                        .toList());
            }
            out.write("\n" + Ink.safe(entry.getKey() + (isWholeTrace(result) ? "" : " of " + result.subject())) + "\n");
            table.write(out, "  ", ink);
            if (rows.size() > MOST_ROWS) {
                out.write(ink.faint("  ... and more rows, which --json shows") + "\n");
            }
        }
    }

    private void writeLog(Result result) throws IOException {
        if (!result.log().isEmpty()) {
            out.write(isWholeTrace(result) ? "\n" : "\n" + Ink.safe(result.subject()) + " says\n");
        }
        for (String line : result.log()) {
            out.write((isWholeTrace(result) ? "" : "  ") + line + "\n");
        }
    }

    private void writeFindings() throws IOException {
        if (results.stream().anyMatch(result -> !result.findings().isEmpty())) {
            out.write("\n");
        }
        for (Severity severity : Severity.values()) {
            Map<String, Integer> subjectsByRule = new LinkedHashMap<>();
            for (Result result : results) {
                Map<String, List<Finding>> byRule = result.findings().stream()
                        .filter(finding -> finding.severity() == severity)
                        .collect(Collectors.groupingBy(Finding::rule, LinkedHashMap::new, Collectors.toList()));
                for (Map.Entry<String, List<Finding>> rule : byRule.entrySet()) {
                    if (subjectsByRule.merge(rule.getKey(), 1, Integer::sum) <= MOST_SUBJECTS_OF_A_RULE) {
                        writeRule(result, rule.getValue());
                    }
                }
            }
            for (Map.Entry<String, Integer> rule : subjectsByRule.entrySet()) {
                int hidden = rule.getValue() - MOST_SUBJECTS_OF_A_RULE;
                if (hidden > 0) {
                    String more = Figures.count(hidden, "more subject") + " [" + rule.getKey()
                            + "]; --subject or --json shows them";
                    out.write(label(severity) + " likewise for " + Ink.safe(more) + "\n");
                }
            }
        }
    }

    private void writeRule(Result result, List<Finding> findings) throws IOException {
        int shown = Math.min(findings.size(), MOST_FINDINGS_OF_A_RULE);
        for (Finding finding : findings.subList(0, shown)) {
            String time = finding.time() == null ? "" : " at " + TimeText.format(finding.time(), result.timescale());
            String text = result.subject() + time + ": " + finding.message() + " [" + finding.rule() + "]";
            out.write(label(finding.severity()) + " " + Ink.safe(text) + "\n");
        }
        String rule = findings.get(0).rule();
        long kept = result.findings().stream()
                .filter(finding -> finding.rule().equals(rule))
                .count();
        long hidden = findings.size() - shown + result.findingCounts().getOrDefault(rule, kept) - kept;
        if (hidden > 0) {
            out.write(ink.faint("  ... and " + hidden + " more of this rule") + "\n");
        }
    }

    private String label(Severity severity) {
        return switch (severity) {
            case ERROR -> ink.bad("error:");
            case WARNING -> ink.doubtful("warning:");
            case INFO -> "info:";
        };
    }

    private static boolean isWholeTrace(Result result) {
        return result.subject().equals(result.trace() == null ? result.pass().name() : result.trace());
    }
}
