package wal.trace;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A module, block or record, with the variables and scopes in it. The root has no name. */
public final class Scope {
    private final @Nullable Scope parent;
    private final String name;
    private final String kind;
    private final int depth;
    final Map<String, Scope> children = new LinkedHashMap<>();
    final List<Variable> variables = new ArrayList<>();

    Scope(@Nullable Scope parent, String name, String kind) {
        this.parent = parent;
        this.name = name;
        this.kind = kind;
        this.depth = parent == null ? 0 : parent.depth + 1;
    }

    /** Null for the root. */
    public @Nullable Scope parent() {
        return parent;
    }

    public String name() {
        return name;
    }

    /** The declared kind, such as {@code module}. */
    public String kind() {
        return kind;
    }

    /** How many scopes lie above it; 0 for the root. */
    public int depth() {
        return depth;
    }

    public String path() {
        return parent == null ? "" : parent.pathOf(name);
    }

    /** The path of something in this scope. */
    public String pathOf(String member) {
        return parent == null ? member : path() + "." + member;
    }

    public Collection<Scope> children() {
        return Collections.unmodifiableCollection(children.values());
    }

    /** The declared variables in order, then the vectors joined from split bits. */
    public List<Variable> variables() {
        return Collections.unmodifiableList(variables);
    }
}
