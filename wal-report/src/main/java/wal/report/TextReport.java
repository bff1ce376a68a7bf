package wal.report;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import wal.passes.model.PassInfo;
import wal.passes.model.Remark;
import wal.passes.model.Result;
import wal.passes.model.Results;
import wal.passes.model.Verdict;

/** Results as text, for people: a compact table for each pass and trace, then findings, then the requirements. */
public final class TextReport {
    private static final int MOST_VERDICTS_SHOWN = 20;

    private final Writer out;
    private final Ink ink;
    private boolean started;

    public TextReport(Writer out, Ink ink) {
        this.out = out;
        this.ink = ink;
    }

    /** Failures are left to the caller, since they belong on stderr. */
    public void write(Results results) throws IOException {
        Map<String, List<Result>> sections = new LinkedHashMap<>();
        for (Result result : results.results()) {
            sections.computeIfAbsent(heading(result), unused -> new ArrayList<>())
                    .add(result);
        }
        for (Map.Entry<String, List<Result>> section : sections.entrySet()) {
            paragraph(ink.strong(Ink.safe(section.getKey())));
            new SectionText(out, ink, section.getValue()).write();
        }
        for (Remark remark : results.remarks()) {
            String about = remark.pass() + (remark.trace() == null ? "" : " on " + remark.trace());
            paragraph(Ink.safe(about + ": " + remark.message()));
        }
        writeVerdicts(results);
    }

    private static String heading(Result result) {
        PassInfo pass = result.pass();
        String origin = pass.library().equals(PassInfo.BUILTIN) ? " (built-in pass)" : "";
        return pass.name() + origin + (result.trace() == null ? "" : " on " + result.trace());
    }

    private void writeVerdicts(Results results) throws IOException {
        boolean severalTraces =
                results.results().stream().map(Result::trace).distinct().count() > 1;
        Map<String, List<Verdict>> byRequirement = results.verdicts().stream()
                .collect(Collectors.groupingBy(Verdict::requirement, LinkedHashMap::new, Collectors.toList()));
        if (started && !byRequirement.isEmpty()) {
            out.write("\n");
        }
        for (Map.Entry<String, List<Verdict>> entry : byRequirement.entrySet()) {
            List<Verdict> failed = entry.getValue().stream()
                    .filter(verdict -> !verdict.passed())
                    .toList();
            String requirement = Ink.safe(entry.getKey());
            if (failed.isEmpty()) {
                String subjects = Figures.count(entry.getValue().size(), "subject");
                out.write(ink.good("passed") + " " + requirement + " for " + subjects + "\n");
            }
            for (Verdict verdict : failed.subList(0, Math.min(failed.size(), MOST_VERDICTS_SHOWN))) {
                out.write(ink.bad("FAILED") + " " + requirement + Ink.safe(explain(verdict, severalTraces)) + "\n");
            }
            if (failed.size() > MOST_VERDICTS_SHOWN) {
                out.write(ink.bad("FAILED") + " " + requirement + " for " + (failed.size() - MOST_VERDICTS_SHOWN)
                        + " more\n");
            }
        }
    }

    private static String explain(Verdict verdict, boolean severalTraces) {
        Result result = verdict.result();
        String subject =
                result == null ? "" : " for " + result.subject() + (severalTraces ? " in " + result.trace() : "");
        return subject + (verdict.detail().isEmpty() ? "" : ": " + verdict.detail());
    }

    private void paragraph(String firstLine) throws IOException {
        out.write((started ? "\n" : "") + firstLine + "\n");
        started = true;
    }
}
