package wal.runtime.value;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import wal.lang.Forms;
import wal.lang.Printer;

/**
 * Arithmetic. An integer is a {@code Long} if it fits one and a {@code BigInteger} only otherwise; a float is a {@code
 * Double}; a boolean counts as 1 or 0.
 */
public final class Numbers {
    /** What {@link #compare} gives if either operand is nan. */
    public static final int UNORDERED = 2;

    /** A larger integer would take minutes to print, and is surely a mistake. */
    public static final int MAX_BITS = 1 << 24;

    private static final int DOUBLE_BITS = 53;

    private Numbers() {}

    public static boolean isInteger(Object value) {
        return value instanceof Long || value instanceof Boolean || value instanceof BigInteger;
    }

    public static boolean isNumber(Object value) {
        return isInteger(value) || value instanceof Double;
    }

    /** The value as a {@code Long}, {@code BigInteger} or {@code Double}. */
    public static Number number(Object value) {
        if (value instanceof Number number) {
            return number;
        }
        if (value instanceof Boolean truth) {
            return truth ? 1L : 0L;
        }
        throw Values.expected("a number", value);
    }

    public static BigInteger big(Object value) {
        if (!isInteger(value)) {
            throw Values.expected("an integer", value);
        }
        return value instanceof BigInteger big
                ? big
                : BigInteger.valueOf(number(value).longValue());
    }

    public static double toDouble(Object value) {
        double result = number(value).doubleValue();
        if (value instanceof BigInteger && Double.isInfinite(result)) {
            throw new WalException("the integer is too large for a float");
        }
        return result;
    }

    /** The integer that a float is rounded to. */
    public static Object toInteger(Object value, RoundingMode mode) {
        if (!(value instanceof Double real)) {
            return number(value);
        }
        if (!Double.isFinite(real)) {
            throw new WalException(Printer.plain(real) + " has no integer value");
        }
        return Forms.integer(new BigDecimal(real).setScale(0, mode).toBigInteger());
    }

    public static Object add(Object a, Object b) {
        if (a instanceof Long x && b instanceof Long y) {
            long sum = x + y;
            if (((x ^ sum) & (y ^ sum)) >= 0) {
                return sum;
            }
        }
        return areIntegers(a, b) ? Forms.integer(big(a).add(big(b))) : (Object) (toDouble(a) + toDouble(b));
    }

    public static Object subtract(Object a, Object b) {
        if (a instanceof Long x && b instanceof Long y) {
            long difference = x - y;
            if (((x ^ y) & (x ^ difference)) >= 0) {
                return difference;
            }
        }
        return areIntegers(a, b) ? Forms.integer(big(a).subtract(big(b))) : (Object) (toDouble(a) - toDouble(b));
    }

    public static Object multiply(Object a, Object b) {
        if (a instanceof Long x && b instanceof Long y && Math.multiplyHigh(x, y) == (x * y) >> (Long.SIZE - 1)) {
            return x * y;
        }
        if (!areIntegers(a, b)) {
            return toDouble(a) * toDouble(b);
        }
        checkBits((long) big(a).bitLength() + big(b).bitLength());
        return Forms.integer(big(a).multiply(big(b)));
    }

    /** Integers of any size divide with one correct rounding. */
    public static double divide(Object a, Object b) {
        checkDivisor(a, b);
        if (!areIntegers(a, b) || (isExactAsDouble(a) && isExactAsDouble(b))) {
            return toDouble(a) / toDouble(b);
        }
        BigInteger dividend = big(a).abs();
        BigInteger divisor = big(b).abs();
        // Two spare bits, the lower of which also records a remainder, make the one rounding below correct.
        int shift = DOUBLE_BITS + 2 + divisor.bitLength() - dividend.bitLength();
        BigInteger[] division = shift >= 0
                ? dividend.shiftLeft(shift).divideAndRemainder(divisor)
                : dividend.divideAndRemainder(divisor.shiftLeft(-shift));
        BigInteger quotient = division[1].signum() == 0 ? division[0] : division[0].setBit(0);
        double result = Math.scalb(quotient.doubleValue(), -shift);
        if (Double.isInfinite(result)) {
            throw new WalException("the quotient is too large for a float");
        }
        return (big(a).signum() < 0) == (big(b).signum() < 0) ? result : -result;
    }

    /** Has the sign of {@code b}. */
    public static Object modulo(Object a, Object b) {
        checkDivisor(a, b);
        if (a instanceof Long x && b instanceof Long y) {
            return Math.floorMod(x, y);
        }
        if (areIntegers(a, b)) {
            BigInteger remainder = big(a).remainder(big(b));
            return Forms.integer(remainder.signum() * big(b).signum() < 0 ? remainder.add(big(b)) : remainder);
        }
        double divisor = toDouble(b);
        double remainder = toDouble(a) % divisor;
        if (remainder == 0) {
            return Math.copySign(0.0, divisor);
        }
        return (remainder < 0) == (divisor < 0) ? remainder : remainder + divisor;
    }

    /** Exact for integers with an exponent of 0 or more; otherwise the float power, cut toward zero. */
    public static Object power(Object base, Object exponent) {
        if (!areIntegers(base, exponent) || big(exponent).signum() < 0) {
            return toInteger(Math.pow(toDouble(base), toDouble(exponent)), RoundingMode.DOWN);
        }
        BigInteger times = big(exponent);
        if (big(base).abs().compareTo(BigInteger.ONE) <= 0) {
            int sameParity = times.testBit(0) ? 1 : 2;
            return Forms.integer(big(base).pow(times.signum() == 0 ? 0 : sameParity));
        }
        checkBits(
                times.bitLength() > Integer.SIZE
                        ? Long.MAX_VALUE
                        : times.longValue() * (big(base).abs().bitLength() - 1));
        return Forms.integer(big(base).pow(times.intValue()));
    }

    /** -1, 0, 1 or {@link #UNORDERED}. An integer and a float compare exactly. */
    public static int compare(Object a, Object b) {
        if (a instanceof Long x && b instanceof Long y) {
            return Long.compare(x, y);
        }
        Number x = number(a);
        Number y = number(b);
        if (areIntegers(x, y)) {
            return x instanceof BigInteger || y instanceof BigInteger
                    ? big(x).compareTo(big(y))
                    : Long.compare(x.longValue(), y.longValue());
        }
        double left = x.doubleValue();
        double right = y.doubleValue();
        if (Double.isNaN(left) || Double.isNaN(right)) {
            return UNORDERED;
        }
        if (left != right) {
            return left < right ? -1 : 1;
        }
        if (isInfinite(x) || isInfinite(y)) {
            return Boolean.compare(isInfinite(x), isInfinite(y)) * (int) Math.signum(left);
        }
        return exact(x).compareTo(exact(y));
    }

    /** Refuses to make an integer of that many bits, if that is beyond the limit. */
    public static void checkBits(long bits) {
        if (bits > MAX_BITS) {
            throw new WalException("the result would have more than " + MAX_BITS + " bits");
        }
    }

    private static boolean areIntegers(Object a, Object b) {
        return isInteger(a) && isInteger(b);
    }

    private static boolean isExactAsDouble(Object integer) {
        return integer instanceof Long small && small > -(1L << DOUBLE_BITS) && small < 1L << DOUBLE_BITS;
    }

    private static boolean isInfinite(Number number) {
        return number instanceof Double real && real.isInfinite();
    }

    private static BigDecimal exact(Number number) {
        return number instanceof Double real ? new BigDecimal(real) : new BigDecimal(big(number));
    }

    private static void checkDivisor(Object dividend, Object divisor) {
        number(dividend);
        if (number(divisor).doubleValue() == 0) {
            throw new WalException("division by zero");
        }
    }
}
