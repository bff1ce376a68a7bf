package wal.runtime.eval;

/**
 * How a predefined operation is used.
 *
 * @param usage its operands, where {@code x?} is optional and {@code x...} stands for any number
 * @param example a form and its value, as {@code (abs -3) => 3}
 */
public record Documentation(String name, String usage, String text, String example) {
    /** {@code (name usage)}. */
    public String signature() {
        return "(" + name + (usage.isEmpty() ? "" : " ") + usage + ")";
    }
}
