package wal.trace;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The scopes and variables of a trace, each in order of declaration.
 *
 * @param scopes all but the root
 * @param variables those that the file declares, aliases included
 * @param joinedVectors the vectors that the file declares only bit by bit
 * @param signalCount one more than the highest {@link Signal#id}
 */
public record Hierarchy(
        Scope root, List<Scope> scopes, List<Variable> variables, List<Variable> joinedVectors, int signalCount) {

    /** The first variable with that path. This searches all of them. */
    public Optional<Variable> find(String path) {
        return Stream.concat(variables.stream(), joinedVectors.stream())
                .filter(variable -> path.endsWith(variable.name()) && path.equals(variable.path()))
                .findFirst();
    }
}
