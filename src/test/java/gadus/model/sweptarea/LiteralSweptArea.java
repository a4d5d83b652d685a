package gadus.model.sweptarea;

import gadus.model.data.Rig;
import gadus.model.data.Species;
import gadus.model.fleet.EffortField;
import gadus.model.fleet.Seas;
import gadus.model.grid.IcesRectangle;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;

/** Eq. 2 to 6 and Tables 1 to 3 as printed, slowly, sharing no arithmetic with the model. */
final class LiteralSweptArea {
  /** L25 and L50 for the otter trawl, the 80 mm beam and the 100 mm beam. */
  private static final Map<Integer, double[]> TABLE_3 =
      Map.of(
          Species.COD, new double[] {25.95, 30, 20.3, 24, 26.3, 30},
          Species.HADDOCK, new double[] {27.7, 31, 21.5, 24.8, 27.7, 31},
          Species.WHITING, new double[] {28.35, 32, 24.5, 28, 31.5, 35},
          Species.PLAICE, new double[] {24.2, 25, 15.65, 17.6, 20.05, 22},
          Species.SOLE, new double[] {29.95, 32, 23.75, 25.6, 30.15, 32});

  final Map<IcesRectangle, Double> beamT = new HashMap<>();
  final Map<IcesRectangle, Double> otterT = new HashMap<>();

  LiteralSweptArea(EffortField effort, SpeciesBiomass stock, int periods) {
    Map<IcesRectangle, double[][]> frequencies = new HashMap<>();
    for (IcesRectangle rectangle : effort.grid().rectangles()) {
      if (stock.tonnes(rectangle) > 0) {
        frequencies.put(rectangle, frequencies(effort, rectangle, periods));
      }
    }
    for (int cm : stock.lengthsCm()) {
      double alive = 1;
      for (int period = 0; period < periods; period++) {
        double caughtT = 0;
        for (var entry : frequencies.entrySet()) {
          double presentT = alive * stock.tonnes(entry.getKey(), cm);
          caughtT += fish(stock.species(), cm, presentT, entry.getKey(), entry.getValue()[period]);
        }
        alive -= caughtT / stock.tonnes(cm);
      }
    }
  }

  private double fish(Species species, int cm, double tonnes, IcesRectangle at, double[] passes) {
    double escapeBeam = 1;
    double escapeOtter = 1;
    for (int t = 0; t < 4; t++) {
      Rig trawl = Seas.FLEETS.rigs().get(t);
      double escape = Math.pow(1 - caught(species, trawl, cm), passes[t]);
      escapeBeam *= trawl.id().equals("otter") ? 1 : escape;
      escapeOtter *= trawl.id().equals("otter") ? escape : 1;
    }
    double caughtT = tonnes * (1 - escapeBeam * escapeOtter);
    double beamShare = caughtT > 0 ? Math.log(escapeBeam) / Math.log(escapeBeam * escapeOtter) : 0;
    beamT.merge(at, caughtT * beamShare, Double::sum);
    otterT.merge(at, caughtT * (1 - beamShare), Double::sum);
    return caughtT;
  }

  /** Steps through the year in 52nds of a day, which fall whole into weeks and months alike. */
  private static double[][] frequencies(EffortField effort, IcesRectangle at, int periods) {
    double[] widthM = {24, 24, 8, 87};
    double[] speedMPerHour = {12_400, 12_400, 7800, 5000};
    double[][] passes = new double[periods][4];
    for (int day = 0; day < 365; day++) {
      LocalDate date = LocalDate.ofYearDay(2001, day + 1);
      int month = date.getMonthValue() - 1;
      for (int t = 0; t < 4; t++) {
        double hours =
            effort.hours(t < 3 ? Seas.BEAM : Seas.OTTER, Seas.FLEETS.rigs().get(t), month, at)
                / date.lengthOfMonth()
                / 52;
        for (int step = 0; step < 52; step++) {
          int period = periods == 52 ? (day * 52 + step) / 365 : month * periods / 12;
          passes[period][t] +=
              widthM[t] * hours * speedMPerHour[t] / (effort.grid().seaKm2(at) * 1e6);
        }
      }
    }
    return passes;
  }

  private static double caught(Species species, Rig trawl, int cm) {
    double initial;
    if (!trawl.id().equals("otter")) {
      initial = species.flat() ? 0.95 : 0.19;
    } else if (species.flat()) {
      initial = cm < 25 ? 0.19 : 0.32;
    } else {
      initial = cm < 29.5 ? 0.22 : 0.54;
    }
    if (TABLE_3.containsKey(species.aphiaId()) || species.flat()) {
      return initial
          * retained(
              TABLE_3.containsKey(species.aphiaId()) ? species.aphiaId() : Species.PLAICE,
              trawl,
              cm);
    }
    return initial
        * (retained(Species.COD, trawl, cm)
            + retained(Species.HADDOCK, trawl, cm)
            + retained(Species.WHITING, trawl, cm))
        / 3;
  }

  private static double retained(int aphiaId, Rig trawl, int cm) {
    int column = trawl.id().equals("otter") ? 0 : trawl.id().equals("beam_north") ? 4 : 2;
    double l25 = TABLE_3.get(aphiaId)[column];
    double l50 = TABLE_3.get(aphiaId)[column + 1];
    return 1 / (Math.pow(3, (l50 - (cm + 0.5)) / (l50 - l25)) + 1);
  }
}
