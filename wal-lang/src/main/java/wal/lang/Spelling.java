package wal.lang;

import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the name that a mistyped one most likely meant. */
public final class Spelling {
    private static final int MAX_EDITS = 3;
    private static final int LETTERS_PER_EDIT = 3;

    private Spelling() {}

    /** "did you mean …?", if a candidate is close enough. */
    public static Optional<String> hint(String typed, Iterable<String> candidates) {
        return nearest(typed, candidates).map(name -> "did you mean " + name + "?");
    }

    /** The closest candidate by edits; failing that, the shortest dotted name that ends like the typed one. */
    public static Optional<String> nearest(String typed, Iterable<String> candidates) {
        String wanted = typed.toLowerCase(Locale.ROOT);
        String lastPart = wanted.substring(wanted.lastIndexOf('.') + 1);
        int bestEdits = Math.min(MAX_EDITS, Math.max(1, wanted.length() / LETTERS_PER_EDIT)) + 1;
        String byEdits = null;
        String byEnding = null;
        for (String candidate : candidates) {
            if (candidate.equals(typed)) {
                continue;
            }
            String lower = candidate.toLowerCase(Locale.ROOT);
            if (Math.abs(lower.length() - wanted.length()) < bestEdits) {
                int edits = edits(wanted, lower);
                if (edits < bestEdits && edits < wanted.length()) {
                    bestEdits = edits;
                    byEdits = candidate;
                }
            }
            if (lower.endsWith("." + lastPart) && isBetterEnding(candidate, byEnding, typed)) {
                byEnding = candidate;
            }
        }
        boolean lacksOnlyScopes = byEnding != null && byEnding.endsWith("." + typed);
        if (byEdits == null || (lacksOnlyScopes && bestEdits > 0)) {
            return Optional.ofNullable(byEnding);
        }
        return Optional.of(byEdits);
    }

    private static boolean isBetterEnding(String candidate, @Nullable String best, String typed) {
        if (best == null) {
            return true;
        }
        boolean whole = candidate.endsWith("." + typed);
        return whole == best.endsWith("." + typed) ? candidate.length() < best.length() : whole;
    }

    /** Insertions, deletions, replacements and swaps of neighbours that turn one word into the other. */
    private static int edits(String a, String b) {
        int[] twoBack = new int[b.length() + 1];
        int[] previous = new int[b.length() + 1];
        int[] current = new int[b.length() + 1];
        for (int j = 0; j <= b.length(); j++) {
            previous[j] = j;
        }
        for (int i = 1; i <= a.length(); i++) {
            current[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int replace = previous[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                current[j] = Math.min(replace, Math.min(previous[j], current[j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    current[j] = Math.min(current[j], twoBack[j - 2] + 1);
                }
            }
            int[] spare = twoBack;
            twoBack = previous;
            previous = current;
            current = spare;
        }
        return previous[b.length()];
    }
}
