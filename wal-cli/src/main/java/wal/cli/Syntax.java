package wal.cli;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** Declares the options and parameters of a command, briefly. */
final class Syntax {
    private final CommandSpec spec;

    Syntax(CommandSpec spec) {
        this.spec = spec;
    }

    CommandSpec spec() {
        return spec;
    }

    void describe(String... paragraphs) {
        spec.usageMessage().description(paragraphs);
    }

    void examples(String... lines) {
        spec.usageMessage()
                .footerHeading("%nExamples:%n")
                .footer(Arrays.stream(lines).map(line -> "  " + line).toArray(String[]::new));
    }

    void flag(String name, String description) {
        spec.addOption(OptionSpec.builder(name).description(description).build());
    }

    void option(String name, String label, String description) {
        spec.addOption(OptionSpec.builder(name)
                .paramLabel(label)
                .type(String.class)
                .description(description)
                .build());
    }

    /** An option that may be given several times. */
    void repeatable(String name, String label, String description) {
        spec.addOption(OptionSpec.builder(name)
                .paramLabel(label)
                .type(String[].class)
                .description(description)
                .build());
    }

    /** The next parameter, which must be given. */
    void parameter(String label, String description) {
        String index = Integer.toString(spec.positionalParameters().size());
        spec.addPositional(PositionalParamSpec.builder()
                .index(index)
                .arity("1")
                .required(true)
                .paramLabel(label)
                .type(String.class)
                .description(description)
                .build());
    }

    /** All remaining parameters, of which there must be at least so many. */
    void parameters(String label, int least, String description) {
        spec.addPositional(PositionalParamSpec.builder()
                .index(spec.positionalParameters().size() + "..*")
                .arity(least + "..*")
                .required(least > 0)
                .paramLabel(label)
                .type(String[].class)
                .description(description)
                .build());
    }

    /** Everything that was given for a repeatable option. */
    static List<String> all(ParseResult arguments, String option) {
        return List.of(arguments.matchedOptionValue(option, new String[0]));
    }

    /** The parameters from that position on. */
    static List<String> rest(ParseResult arguments, int position) {
        return List.of(arguments.matchedPositionalValue(position, new String[0]));
    }

    static Optional<String> value(ParseResult arguments, String option) {
        return arguments.hasMatchedOption(option)
                ? Optional.of(arguments.matchedOptionValue(option, ""))
                : Optional.empty();
    }
}
