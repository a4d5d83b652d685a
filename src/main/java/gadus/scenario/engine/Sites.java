package gadus.scenario.engine;

import gadus.model.Cancellation;
import gadus.model.cod.CodOutput;
import gadus.model.fleet.ClosedShares;
import gadus.model.grid.Earth;
import gadus.model.grid.IcesRectangle;
import gadus.model.seabed.Cover;
import gadus.scenario.question.Appraisal;
import gadus.scenario.question.ClosureShape;
import gadus.scenario.results.SeabedSummary;
import gadus.scenario.results.SiteSummary;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.GeometryCombiner;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * The table of sites.
 *
 * <p>Each site is measured as if it were the only one, against the baseline of the results' year.
 * The total is measured on the union of them all, so it is their sum unless they overlap. An
 * overlay of closures costs about the same whatever its size, so sites that share no rectangle are
 * overlaid together, and each reads its own rectangles from the result. The seabed's figures are
 * those of the whole scenario, with any effort that other sites displace into this one.
 */
public final class Sites {
  private final Run run;
  private final Measures measures;
  private final int year;
  private final SiteSummary.Terms terms;
  private final SiteFishing fishing;
  private final List<Batch> batches = new ArrayList<>();

  /** Closures of several sites in rectangles of their own, and what waits for their overlay. */
  private record Batch(
      BitSet rectangles, List<PlacedClosure> closures, List<Consumer<ClosedShares>> readers) {}

  private Sites(Run run) {
    this.run = run;
    measures = run.measures();
    year = measures.fullestYear();
    Appraisal appraisal = run.scenario().appraisal();
    int first = run.fishery().firstProjectedYear();
    int years = run.fishery().lastYear() - first + 1;
    terms =
        new SiteSummary.Terms(
            appraisal.discountRatePct(),
            first,
            Math.min(years, Objects.requireNonNullElse(appraisal.years(), years)),
            appraisal.currency(),
            appraisal.currencyPerEur());
    fishing =
        new SiteFishing(run.in(null), run.cod().baselineYear(year).byRectangle(CodOutput.CATCH_T));
  }

  public static SiteSummary.Table of(Run run) {
    return new Sites(run).table();
  }

  /** The outline of some of a run's closures, by their places. */
  public static Geometry outline(Run run, List<Integer> closures) {
    List<Geometry> parts =
        closures.stream().map(i -> run.measures().closures().get(i).applied().geometry()).toList();
    if (parts.size() == 1) {
      return parts.get(0);
    }
    // A union is dear, and most of a file's areas touch no other.
    STRtree index = new STRtree();
    parts.forEach(part -> index.insert(part.getEnvelopeInternal(), part));
    Map<Boolean, List<Geometry>> alone =
        parts.stream()
            .collect(
                Collectors.partitioningBy(
                    part -> index.query(part.getEnvelopeInternal()).size() == 1));
    List<Geometry> apart = new ArrayList<>(alone.get(true));
    if (apart.size() < parts.size()) {
      apart.add(OverlayNGRobust.union(alone.get(false)));
    }
    return GeometryCombiner.combine(apart);
  }

  private SiteSummary.Table table() {
    List<PlacedClosure> closures = measures.closures();
    if (closures.isEmpty()) {
      return new SiteSummary.Table(List.of(), null, terms);
    }
    Map<String, List<Integer>> byName = new LinkedHashMap<>();
    for (int i = 0; i < closures.size(); i++) {
      PlacedClosure closure = closures.get(i);
      String name = Objects.requireNonNullElse(closure.stated().site(), closure.applied().name());
      byName.computeIfAbsent(name, key -> new ArrayList<>()).add(i);
    }
    List<Site> sites = new ArrayList<>();
    byName.forEach((name, places) -> sites.add(new Site(name, places, false)));
    var total = new Site("All sites", IntStream.range(0, closures.size()).boxed().toList(), true);
    for (Batch batch : batches) {
      Cancellation.check();
      ClosedShares closed = measures.taken(batch.closures, year);
      batch.readers.forEach(reader -> reader.accept(closed));
    }
    // In order of their years, since the seabed is worked out for one year at a time.
    Map<Site, SiteSummary> rows = new HashMap<>();
    sites.stream()
        .sorted(Comparator.comparingInt(site -> site.ownYear))
        .forEach(site -> rows.put(site, site.summary()));
    return new SiteSummary.Table(sites.stream().map(rows::get).toList(), total.summary(), terms);
  }

  private void overlay(
      List<PlacedClosure> closures, BitSet rectangles, Consumer<ClosedShares> reader) {
    Batch batch =
        batches.stream().filter(b -> !b.rectangles.intersects(rectangles)).findFirst().orElse(null);
    if (batch == null) {
      batch = new Batch(new BitSet(), new ArrayList<>(), new ArrayList<>());
      batches.add(batch);
    }
    batch.rectangles.or(rectangles);
    batch.closures.addAll(closures);
    batch.readers.add(reader);
  }

  /** One row, whose figures arrive as its overlays are made. */
  private final class Site {
    private final String name;
    private final List<Integer> places;
    private final List<PlacedClosure> closures;
    private final int ownYear;
    private SiteSummary.@Nullable Fishing stopped;
    private double seaKm2;
    private double presentValueEur;

    Site(String name, List<Integer> places, boolean isTotal) {
      this.name = name;
      this.places = places;
      closures = places.stream().map(measures.closures()::get).toList();
      ownYear = isTotal ? year : fullestYear();
      var reach = new BitSet();
      closures.forEach(c -> c.footprint().rectangles().forEach(r -> reach.set(r.index())));
      List<IcesRectangle> rectangles = reach.stream().mapToObj(IcesRectangle::of).toList();
      List<PlacedClosure> own = inForce(ownYear);
      Map<List<PlacedClosure>, Double> discountedYears = discountedYears();
      discountedYears.putIfAbsent(own, 0.0);
      discountedYears.putIfAbsent(closures, 0.0);
      discountedYears.forEach(
          (inForce, weight) -> {
            Consumer<ClosedShares> reader =
                closed -> {
                  presentValueEur += weight * fishing.valueAtRiskEur(closed, rectangles);
                  if (inForce.equals(own)) {
                    stopped = fishing.of(closed, rectangles);
                  }
                  if (inForce.equals(closures)) {
                    seaKm2 =
                        rectangles.stream()
                            .mapToDouble(
                                r -> closed.everClosed(r) * run.fishery().effort().grid().seaKm2(r))
                            .sum();
                  }
                };
            if (inForce.isEmpty()) {
              reader.accept(ClosedShares.NONE);
            } else if (inForce.size() == measures.in(year).closureCount()
                && inForce.stream().allMatch(closure -> closure.applied().isInForce(year))) {
              reader.accept(measures.closed(year));
            } else {
              overlay(inForce, reach, reader);
            }
          });
    }

    private List<PlacedClosure> inForce(int inYear) {
      return closures.stream().filter(closure -> closure.applied().isInForce(inYear)).toList();
    }

    private int fullestYear() {
      int fullest = year;
      int most = inForce(year).size();
      for (int y = terms.firstYear();
          most < closures.size() && y <= run.fishery().lastYear();
          y++) {
        if (inForce(y).size() > most) {
          fullest = y;
          most = inForce(y).size();
        }
      }
      return fullest;
    }

    /** For each set of its closures that is in force at some time, the discounted years of that. */
    private Map<List<PlacedClosure>, Double> discountedYears() {
      Map<List<PlacedClosure>, Double> years = new LinkedHashMap<>();
      for (int ahead = 0; ahead < terms.years(); ahead++) {
        years.merge(
            inForce(terms.firstYear() + ahead),
            run.scenario().appraisal().discount(ahead),
            Double::sum);
      }
      return years;
    }

    SiteSummary summary() {
      Cancellation.check();
      SiteSummary.Fishing yearly = Objects.requireNonNull(stopped);
      Geometry outline = outline(run, places);
      Cover cover = run.seabed().cover(closures);
      SeabedSummary.Sides sides = run.seabed().in(ownYear);
      SeabedSummary.State seabed = sides.in(cover);
      double areaKm2 = Earth.areaKm2(outline);
      return new SiteSummary(
          name,
          places,
          ownYear,
          areaKm2,
          seaKm2,
          outsideKm2(outline) / areaKm2,
          sides.baseline().ground().deepShare(cover),
          yearly,
          yearly.valueAtRiskEur() * terms.currencyPerEur(),
          presentValueEur,
          presentValueEur * terms.currencyPerEur(),
          seabed.sweptAreaRatio(),
          seabed.sweptAreaRatioBaseline(),
          seabed.impact(),
          seabed.impactBaseline(),
          sides.recoveryYears(cover));
    }
  }

  private static double outsideKm2(Geometry outline) {
    Geometry domain = Earth.GEOMETRY.toGeometry(ClosureShape.DOMAIN);
    return IntStream.range(0, outline.getNumGeometries())
        .mapToObj(outline::getGeometryN)
        .filter(part -> !ClosureShape.DOMAIN.covers(part.getEnvelopeInternal()))
        .mapToDouble(
            part -> Earth.areaKm2(OverlayNGRobust.overlay(part, domain, OverlayNG.DIFFERENCE)))
        .sum();
  }
}
