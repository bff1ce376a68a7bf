package wal.codegen;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.Elements;

/** One {@link Builtin} method, and the code that makes it an operation. */
final class Declaration {
    private static final String FUNCTION = """
                        case %s:
                            return new Primitive(%s, %b, Purity.%s, new OperandKind[] {%s}) {
                                @Override
                                protected Object invoke(Frame frame, Object[] operands) {
                                    %s
                                }
                            };
            """;

    private static final String SPECIAL_FORM = """
                        case %s:
                            return new SpecialForm(%s, %b) {
                                @Override
                                protected Node build(Resolver resolver, wal.lang.WalList operands) {
                                    return %s(resolver, operands);
                                }
                            };
            """;

    private final ExecutableElement method;
    private final Builtin builtin;
    private final Elements elements;
    private final List<Parameter> parameters = new ArrayList<>();

    Declaration(ExecutableElement method, Elements elements) {
        this.method = method;
        this.builtin = requireNonNull(method.getAnnotation(Builtin.class));
        this.elements = elements;
        if (builtin.doc().isBlank() || !builtin.example().contains(" => ")) {
            throw new IllegalArgumentException("a built-in needs its documentation, and an example `form => value`");
        }
        if (!isSpecialForm()) {
            for (VariableElement parameter : method.getParameters()) {
                parameters.add(new Parameter(parameter));
            }
        }
    }

    boolean needsInstance() {
        return !method.getModifiers().contains(Modifier.STATIC);
    }

    String nameLiteral() {
        return literal(builtin.name());
    }

    String switchCase() {
        Object owner = needsInstance()
                ? "topic"
                : requireNonNull(method.getEnclosingElement()).getSimpleName();
        String target = owner + "." + method.getSimpleName();
        if (isSpecialForm()) {
            return SPECIAL_FORM.formatted(nameLiteral(), documentation(builtin.usage()), builtin.reserved(), target);
        }
        StringJoiner usage = new StringJoiner(" ");
        StringJoiner kinds = new StringJoiner(", ");
        StringJoiner arguments = new StringJoiner(", ", target + "(", ")");
        int position = 0;
        for (Parameter parameter : parameters) {
            arguments.add(parameter.argument(position));
            if (parameter.takesOperand()) {
                usage.add(parameter.usage());
                kinds.add("OperandKind." + parameter.kind());
                position++;
            }
        }
        String documentation = documentation(builtin.usage().isEmpty() ? usage.toString() : builtin.usage());
        return FUNCTION.formatted(
                nameLiteral(), documentation, builtin.reserved(), purity(), kinds, returning(arguments.toString()));
    }

    /** The name of its {@code Purity}. */
    private String purity() {
        if (!builtin.pure()) {
            return "HAS_EFFECTS";
        }
        boolean onlyValues = parameters.stream().allMatch(Parameter::takesValue);
        return onlyValues && !needsInstance() ? "OPERANDS_ONLY" : "READS_STATE";
    }

    private boolean isSpecialForm() {
        return method.getReturnType().toString().equals("wal.runtime.eval.Node");
    }

    private String returning(String call) {
        TypeKind kind = method.getReturnType().getKind();
        if (kind == TypeKind.VOID) {
            return call + "; return wal.runtime.value.None.NONE;";
        }
        return kind == TypeKind.INT ? "return (long) " + call + ";" : "return " + call + ";";
    }

    private String documentation(String usage) {
        return "new Documentation(%s, %s, %s, %s)"
                .formatted(nameLiteral(), literal(usage), literal(builtin.doc()), literal(builtin.example()));
    }

    private String literal(String text) {
        return elements.getConstantExpression(text);
    }
}
