package gadus.app.cli;

import gadus.app.cli.makedata.MakeClosures;
import gadus.app.cli.makedata.MakeCommunity;
import gadus.app.cli.makedata.MakeDrift;
import gadus.app.cli.makedata.MakeSpectrum;
import gadus.app.cli.makedata.MakeStarter;
import gadus.app.cli.makedata.MakeStarterEffort;
import gadus.app.cli.makedata.MakeValue;
import gadus.app.cli.makedata.OceanDataCommand;
import picocli.CommandLine.Command;

/** The parent of the commands in {@code makedata}. */
@Command(
    name = "make-data",
    description = "Remake the built-in files of gis-data/ from their sources.",
    subcommands = {
      OceanDataCommand.class,
      MakeDrift.class,
      MakeCommunity.class,
      MakeSpectrum.class,
      MakeClosures.class,
      MakeStarter.class,
      MakeStarterEffort.class,
      MakeValue.class,
    })
final class MakeDataCommand {}
