package wal.codegen;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;

/** Writes a table for each class with {@link Builtin} methods, so that no start-up and no call needs reflection. */
@SupportedAnnotationTypes("wal.codegen.*")
public final class BuiltinProcessor extends AbstractProcessor {
    private static final String TABLE = """
            package %s;

            import wal.runtime.eval.*;

            /** The built-ins of {@link %s}. Generated from their annotations. */
            public final class %2$sTable implements Library {
            %s
                @Override
                public java.util.List<String> names() {
                    return java.util.List.of(%s);
                }

                @Override
                public Operation find(String name, Machine machine) {
                    switch (name) {
            %s
                        default:
                            return null;
                    }
                }
            }
            """;

    private static final String CONSTRUCTOR = """
                private final %s topic;

                public %1$sTable(%1$s topic) {
                    this.topic = topic;
                }
            """;

    @Override
    public SourceVersion getSupportedSourceVersion() {
        return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
        Map<TypeElement, List<Declaration>> topics = new LinkedHashMap<>();
        for (Element method : round.getElementsAnnotatedWith(Builtin.class)) {
            try {
                Declaration declaration = new Declaration((ExecutableElement) method, processingEnv.getElementUtils());
                TypeElement topic = (TypeElement) method.getEnclosingElement();
                topics.computeIfAbsent(topic, unused -> new ArrayList<>()).add(declaration);
            } catch (IllegalArgumentException e) {
                processingEnv.getMessager().printMessage(Diagnostic.Kind.ERROR, e.getMessage(), method);
            }
        }
        topics.forEach(this::writeTable);
        return false;
    }

    private void writeTable(TypeElement topic, List<Declaration> declarations) {
        Object packageName = processingEnv.getElementUtils().getPackageOf(topic).getQualifiedName();
        boolean needsInstance = declarations.stream().anyMatch(Declaration::needsInstance);
        String table = TABLE.formatted(
                packageName,
                topic.getSimpleName(),
                needsInstance ? CONSTRUCTOR.formatted(topic.getSimpleName()) : "",
                declarations.stream().map(Declaration::nameLiteral).collect(Collectors.joining(", ")),
                declarations.stream().map(Declaration::switchCase).collect(Collectors.joining()));
        String tableName = topic.getQualifiedName() + "Table";
        try (Writer out =
                processingEnv.getFiler().createSourceFile(tableName, topic).openWriter()) {
            out.write(table);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
