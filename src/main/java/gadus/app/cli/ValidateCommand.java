package gadus.app.cli;

import picocli.CommandLine.Command;

/** The parent of each model's {@link ModelValidation}. */
@Command(
    name = "validate",
    description = "Run a model and set its figures beside published or recorded ones.",
    synopsisSubcommandLabel = "MODEL",
    commandListHeading = "Models:%n",
    subcommands = {
      ValidateCod.class,
      ValidateCommunity.class,
      ValidateRecords.class,
      ValidateSeabed.class,
      ValidateSpectrum.class,
      ValidateSweptArea.class,
    })
final class ValidateCommand {}
