package wal.codegen;

import static java.util.Objects.requireNonNull;

import java.util.Locale;
import java.util.Map;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;

/** One parameter of a {@link Builtin} method: which operand it takes, and how that is checked. */
final class Parameter {
    /** For each supported type, the method of {@code Operands} that checks and converts a value. */
    private static final Map<String, String> CONVERTERS = Map.ofEntries(
            Map.entry("Object", "any"),
            Map.entry("long", "smallInteger"),
            Map.entry("Long", "smallInteger"),
            Map.entry("double", "real"),
            Map.entry("Number", "number"),
            Map.entry("BigInteger", "bigInteger"),
            Map.entry("String", "string"),
            Map.entry("Symbol", "symbol"),
            Map.entry("WalList", "list"),
            Map.entry("WalArray", "array"),
            Map.entry("Callable", "function"),
            Map.entry("Expression", "expression"),
            Map.entry("Body", "body"));

    private final VariableElement element;
    private final boolean variadic;
    private final String type;

    Parameter(VariableElement element) {
        this.element = element;
        TypeMirror declared = element.asType();
        this.variadic = declared instanceof ArrayType;
        this.type = simpleName(variadic ? ((ArrayType) declared).getComponentType() : declared);
        if (takesOperand() && !CONVERTERS.containsKey(type)) {
            throw new IllegalArgumentException("a built-in cannot take a parameter of type " + type);
        }
    }

    private static String simpleName(TypeMirror type) {
        return type instanceof DeclaredType named
                ? named.asElement().getSimpleName().toString()
                : type.toString();
    }

    boolean takesOperand() {
        return !type.equals("Machine") && !type.equals("Frame");
    }

    boolean takesValue() {
        return takesOperand() && kind().equals("VALUE");
    }

    String usage() {
        String name =
                element.getSimpleName().toString().replaceAll("([A-Z])", "-$1").toLowerCase(Locale.ROOT);
        if (variadic || type.equals("Body")) {
            return name + "...";
        }
        return isOptional() ? name + "?" : name;
    }

    /** The name of its {@code OperandKind}. */
    String kind() {
        if (element.getAnnotation(Word.class) != null) {
            return "WORD";
        }
        if (element.getAnnotation(NameOperand.class) != null) {
            return "NAME";
        }
        return switch (type) {
            case "Expression" -> "EXPRESSION";
            case "Body" -> "BODY";
            default -> "VALUE";
        };
    }

    /** The Java expression that gives the argument, if the next operand is at that position. */
    String argument(int position) {
        if (!takesOperand()) {
            return type.equals("Frame") ? "frame" : "machine";
        }
        boolean textual = type.equals("String")
                && (!kind().equals("VALUE") || element.getAnnotation(StringOrSymbol.class) != null);
        String converter = textual ? "name" : requireNonNull(CONVERTERS.get(type));
        if (variadic) {
            return "Operands.%sRest(operands, %d)".formatted(converter, position);
        }
        String conversion = "Operands.%s(operands[%d], %2$d)".formatted(converter, position);
        return isOptional() ? "operands.length > %d ? %s : null".formatted(position, conversion) : conversion;
    }

    private boolean isOptional() {
        return element.asType().getAnnotationMirrors().stream()
                .anyMatch(
                        annotation -> simpleName(annotation.getAnnotationType()).equals("Nullable"));
    }
}
