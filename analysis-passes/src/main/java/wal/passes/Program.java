package wal.passes;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import wal.lang.Source;
import wal.lang.Spelling;
import wal.passes.model.PassInfo;
import wal.runtime.eval.Host;
import wal.runtime.eval.WalLibrary;
import wal.runtime.value.UnreadableException;

/**
 * A WAL program that may be a pass.
 *
 * @param name its file's name without {@code .wal}; it may declare another
 * @param folder where its own modules are, if it is a file
 */
public record Program(
        String name,
        String library,
        Source source,
        @Nullable String folder) {
    private static final String EXTENSION = ".wal";
    private static final List<String> BUILTIN_PASSES = List.of("throughput");

    /** The file of that name or, where there is none, the pass. */
    public static Program find(String given, Host host) {
        if (host.isFile(given)) {
            Path file = host.resolve(given).toAbsolutePath();
            String name = withoutExtension(file.getFileName().toString());
            return new Program(name, PassInfo.FILE, host.readProgram(given), String.valueOf(file.getParent()));
        }
        String qualifier = PassInfo.BUILTIN + "/";
        String name = withoutExtension(given.startsWith(qualifier) ? given.substring(qualifier.length()) : given);
        if (!BUILTIN_PASSES.contains(name)) {
            String hint =
                    Spelling.hint(name, BUILTIN_PASSES).orElse("the passes are: " + String.join(", ", BUILTIN_PASSES));
            throw new UnreadableException(
                    given, given.contains("/") ? "no such file" : "no such file or pass; " + hint);
        }
        return builtin(name);
    }

    public static List<Program> builtinPasses() {
        return BUILTIN_PASSES.stream().map(Program::builtin).toList();
    }

    private static Program builtin(String name) {
        String text = WalLibrary.readResource("wal/passes/" + name + EXTENSION).orElseThrow();
        return new Program(name, PassInfo.BUILTIN, new Source(PassInfo.BUILTIN + "/" + name + EXTENSION, text), null);
    }

    private static String withoutExtension(String file) {
        return file.endsWith(EXTENSION) ? file.substring(0, file.length() - EXTENSION.length()) : file;
    }
}
