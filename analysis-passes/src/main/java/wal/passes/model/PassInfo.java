package wal.passes.model;

import java.util.List;
import java.util.Map;

/**
 * What a pass says about itself.
 *
 * @param library where it came from: {@link #BUILTIN} or {@link #FILE}
 * @param settings the description of each declared setting
 * @param headline the metrics that a summary shows; all of them if this is empty
 */
public record PassInfo(
        String name,
        String library,
        String description,
        Map<String, String> settings,
        Map<String, Metric> metrics,
        List<String> headline) {
    public static final String BUILTIN = "builtin";
    public static final String FILE = "file";

    /** How a number is shown to people. */
    public enum Unit {
        PLAIN("plain"),
        RATIO("ratio"),
        BYTES("bytes"),
        BYTES_PER_SECOND("bytes/s");

        private final String word;

        Unit(String word) {
            this.word = word;
        }

        @Override
        public String toString() {
            return word;
        }
    }

    public record Metric(String description, Unit unit) {}

    public Unit unitOf(String metric) {
        Metric declared = metrics.get(metric);
        return declared == null ? Unit.PLAIN : declared.unit();
    }
}
