package gadus.cli;

import picocli.CommandLine.Command;

/** The parent of the commands in {@code gadus.makedata}. */
@Command(
    name = "make-data",
    description = "Remake the built-in files of gis-data/ from their sources.",
    subcommands = {})
final class MakeDataCommand {}
