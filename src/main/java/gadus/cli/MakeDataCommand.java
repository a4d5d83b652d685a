package gadus.cli;

import gadus.makedata.MakeClosures;
import gadus.makedata.MakeCommunity;
import gadus.makedata.MakeSpectrum;
import gadus.makedata.MakeStarter;
import gadus.makedata.OceanDataCommand;
import picocli.CommandLine.Command;

/** The parent of the commands in {@code gadus.makedata}. */
@Command(
    name = "make-data",
    description = "Remake the built-in files of gis-data/ from their sources.",
    subcommands = {
      OceanDataCommand.class,
      MakeCommunity.class,
      MakeSpectrum.class,
      MakeClosures.class,
      MakeStarter.class,
    })
final class MakeDataCommand {}
