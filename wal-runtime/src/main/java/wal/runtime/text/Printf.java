package wal.runtime.text;

import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Locale;
import wal.lang.FloatText;
import wal.runtime.value.Numbers;
import wal.runtime.value.Values;
import wal.runtime.value.WalException;

/** Formats values by the directives of {@code printf}. Nothing depends on the locale. */
public final class Printf {
    private static final int NO_PRECISION = -1;
    private static final int DEFAULT_PRECISION = 6;
    private static final int MAX_WIDTH = 1 << 24;

    private final String format;
    private final Object[] operands;
    private final StringBuilder out = new StringBuilder();
    private int position;
    private int used;
    private String flags = "";
    private int width;
    private int precision;

    private Printf(String format, Object[] operands) {
        this.format = format;
        this.operands = operands;
    }

    /** An error about an operand counts the format as the first. */
    public static String format(String format, Object... operands) {
        return new Printf(format, operands).run();
    }

    private String run() {
        while (position < format.length()) {
            char next = format.charAt(position++);
            if (next == '%') {
                directive();
            } else {
                out.append(next);
            }
        }
        if (used < operands.length) {
            throw new WalException("the format takes " + used + " of the " + operands.length + " values")
                    .inOperand(used + 1);
        }
        return out.toString();
    }

    private void directive() {
        int start = position;
        while ("-+ 0#".indexOf(peek()) >= 0) {
            position++;
        }
        flags = format.substring(start, position);
        width = size();
        if (width < 0) {
            flags += "-";
            width = -width;
        }
        precision = NO_PRECISION;
        if (peek() == '.') {
            position++;
            precision = Math.max(0, size());
        }
        char letter = peek();
        position++;
        if (letter == '%') {
            out.append('%');
        } else if ("diuxXofFeEgGsrc".indexOf(letter) < 0) {
            throw new WalException("%" + letter + " is no directive")
                    .withHint(letter == 'b' ? "use %s with (bin value)" : "write a percent sign as %%");
        } else {
            Object value = operand();
            try {
                convert(letter, value);
            } catch (WalException e) {
                throw e.inOperand(used);
            }
        }
    }

    private void convert(char letter, Object value) {
        switch (letter) {
            case 'd', 'i', 'u' -> integer(Numbers.big(Numbers.toInteger(value, RoundingMode.DOWN)), 10, "");
            case 'x', 'X' -> integer(Numbers.big(value), 16, "0" + letter);
            case 'o' -> integer(Numbers.big(value), 8, "0o");
            case 's' -> text(Values.text(value));
            case 'r' -> text(value instanceof String ? "'" + value + "'" : Values.text(value));
            case 'c' -> pad("", character(value), false);
            default -> real(letter, Numbers.toDouble(value));
        }
    }

    private char peek() {
        if (position == format.length()) {
            throw new WalException("the format ends within a directive").withHint("write a percent sign as %%");
        }
        return format.charAt(position);
    }

    private int size() {
        BigInteger size = BigInteger.ZERO;
        if (peek() == '*') {
            position++;
            size = Numbers.big(operand());
        }
        for (; peek() >= '0' && peek() <= '9'; position++) {
            size = size.multiply(BigInteger.TEN).add(BigInteger.valueOf(peek() - '0'));
        }
        if (size.abs().compareTo(BigInteger.valueOf(MAX_WIDTH)) > 0) {
            throw new WalException("a width or precision of " + size + " is too large");
        }
        return size.intValue();
    }

    private Object operand() {
        if (used == operands.length) {
            throw new WalException("the format needs more values than the " + operands.length + " given");
        }
        return operands[used++];
    }

    private void integer(BigInteger value, int radix, String prefix) {
        String digits = value.abs().toString(radix);
        digits = "0".repeat(Math.max(0, precision - digits.length())) + digits;
        String lead = sign(value.signum() < 0) + (flags.contains("#") ? prefix : "");
        pad(lead, prefix.equals("0X") ? digits.toUpperCase(Locale.ROOT) : digits, true);
    }

    private void real(char letter, double value) {
        int digits = precision == NO_PRECISION ? DEFAULT_PRECISION : precision;
        String text = Double.isFinite(value)
                ? Decimals.format(Character.toLowerCase(letter), Math.abs(value), digits, flags.contains("#"))
                : FloatText.shortest(Math.abs(value));
        boolean negative = !Double.isNaN(value) && Math.copySign(1, value) < 0;
        pad(sign(negative), Character.isUpperCase(letter) ? text.toUpperCase(Locale.ROOT) : text, true);
    }

    private void text(String text) {
        boolean cut = precision != NO_PRECISION && precision < text.codePointCount(0, text.length());
        pad("", cut ? text.substring(0, text.offsetByCodePoints(0, precision)) : text, false);
    }

    private static String character(Object value) {
        if (value instanceof String text && text.codePointCount(0, text.length()) == 1) {
            return text;
        }
        long code = value instanceof Long || value instanceof Boolean
                ? Numbers.number(value).longValue()
                : -1;
        if (code < 0 || code > Character.MAX_CODE_POINT) {
            throw Values.expected("a code point or one character", value);
        }
        return Character.toString((int) code);
    }

    private String sign(boolean negative) {
        if (negative) {
            return "-";
        }
        if (flags.contains("+")) {
            return "+";
        }
        return flags.contains(" ") ? " " : "";
    }

    private void pad(String lead, String text, boolean numeric) {
        int missing = Math.max(0, width - lead.length() - text.codePointCount(0, text.length()));
        if (flags.contains("-")) {
            out.append(lead).append(text).append(" ".repeat(missing));
        } else if (numeric && flags.contains("0")) {
            out.append(lead).append("0".repeat(missing)).append(text);
        } else {
            out.append(" ".repeat(missing)).append(lead).append(text);
        }
    }
}
