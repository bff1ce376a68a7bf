package wal.runtime.text;

/** A pattern for whole names: {@code *} is any run of characters, dots too, and {@code ?} is any one. */
public final class Glob {
    private Glob() {}

    /** Brackets stand for themselves, since signal names are full of them. */
    public static boolean matches(String pattern, String name) {
        int inPattern = 0;
        int inName = 0;
        int lastStar = -1;
        int afterStar = 0;
        while (inName < name.length()) {
            char wanted = inPattern < pattern.length() ? pattern.charAt(inPattern) : 0;
            if (wanted == '*') {
                lastStar = inPattern++;
                afterStar = inName;
            } else if (inPattern < pattern.length() && (wanted == '?' || wanted == name.charAt(inName))) {
                inPattern++;
                inName++;
            } else if (lastStar >= 0) {
                inPattern = lastStar + 1;
                inName = ++afterStar;
            } else {
                return false;
            }
        }
        while (inPattern < pattern.length() && pattern.charAt(inPattern) == '*') {
            inPattern++;
        }
        return inPattern == pattern.length();
    }
}
