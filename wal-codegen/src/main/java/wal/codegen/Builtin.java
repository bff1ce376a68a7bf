package wal.codegen;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares a method as a WAL operation. The checks of its operands, its help and its entry in the manual all come
 * from here, and the tests run its example. A class {@code Topic} with such methods gets a {@code TopicTable}.
 *
 * <p>Each parameter takes one operand, checked against the parameter's type. Trailing {@code @Nullable} parameters
 * are optional, and varargs take the rest. Some types are special:
 *
 * <ul>
 *   <li>{@code Machine} and {@code Frame} take no operand: they are the caller's;
 *   <li>{@code Expression} takes an operand unevaluated, and {@code Body} all that remain;
 *   <li>a {@code String} may be marked {@link Word}, {@link NameOperand} or {@link StringOrSymbol}.
 * </ul>
 *
 * <p>A method {@code Node f(Resolver, WalList)} is a special form: it gets its operands as written, once, and builds
 * the node that runs them.
 */
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.METHOD)
public @interface Builtin {
    String name();

    String doc();

    /** A form and its value, as {@code (abs -3) => 3}. The tests run it on {@code examples/stream/dump.vcd}. */
    String example();

    /** The operands, as in {@code c then else?} or {@code name body...}. Only a special form must state them. */
    String usage() default "";

    /** Whether the name always means this at the head of a list. Otherwise a program's own function wins. */
    boolean reserved() default false;

    /**
     * Whether it changes nothing, and depends on the current index only through the signals that it reads. Scans
     * skip ahead over pure conditions.
     */
    boolean pure() default false;
}
