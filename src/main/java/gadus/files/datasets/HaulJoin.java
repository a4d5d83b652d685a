package gadus.files.datasets;

import gadus.files.tables.Header;
import gadus.files.tables.Row;
import gadus.files.upload.Tally;
import gadus.model.data.Survey;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Joins catches to hauls, in whatever order and files they come, counting each haul once. */
final class HaulJoin {
  /** A station as one file gives it. Two downloads may differ even in how they count. */
  record Source(int file, String station) {}

  private static final class Joined {
    final Tow tow;
    final Survey.Haul haul;
    final int file;
    final Set<Integer> species = new HashSet<>();
    final List<Survey.Catch> catches = new ArrayList<>();
    final Set<Integer> missing = new TreeSet<>();
    boolean hasOwnRow;

    Joined(Tow tow, Survey.Haul haul, int file) {
      this.tow = tow;
      this.haul = haul;
      this.file = file;
    }

    List<Object> practice() {
      return List.of(tow.cruise(), tow.coverage());
    }
  }

  private final Tally tally;
  private final Map<Source, Tow> tows = new HashMap<>();
  private final Map<String, Tow> firstTow = new HashMap<>();
  private final Map<String, Joined> byStation = new HashMap<>();
  private final Map<String, Joined> byIdentity = new LinkedHashMap<>();
  private final Map<Source, Counts> counts = new LinkedHashMap<>();
  private final Map<Source, Header> countedUnder = new HashMap<>();
  private final Set<String> cruisesWithCatches = new HashSet<>();

  HaulJoin(Tally tally) {
    this.tally = tally;
  }

  boolean knows(Source source) {
    return tows.containsKey(source);
  }

  /** The flag is whether the row is an HH row, which the report must then account for. */
  void addTow(int file, Tow tow, boolean ownRow) {
    tows.putIfAbsent(new Source(file, tow.station()), tow);
    firstTow.putIfAbsent(tow.station(), tow);
    if (tow.haul().isEmpty()) {
      tally.skip(tow.fault(), ownRow ? 1 : 0);
      return;
    }
    String key = tow.haul().get().key();
    Joined same = byStation.get(tow.station());
    // Two ships fishing side by side can share a day, a rectangle and a haul number.
    for (int twin = 2; same == null && byIdentity.containsKey(key); twin++) {
      if (byIdentity.get(key).file == file) {
        key = tow.haul().get().key() + " #" + twin;
      } else {
        same = byIdentity.get(key);
      }
    }
    if (same == null) {
      same = new Joined(tow, tow.haul().get(), file);
      same.hasOwnRow = ownRow;
      byIdentity.put(key, same);
    } else {
      tally.skip("haul already read", ownRow ? 1 : 0);
    }
    byStation.put(tow.station(), same);
  }

  /** Empty when an earlier table of the same file already gave this haul's catches. */
  Optional<Counts> counts(Source source, Row row) {
    if (!countedUnder.computeIfAbsent(source, s -> row.header()).equals(row.header())) {
      return Optional.empty();
    }
    return Optional.of(
        counts.computeIfAbsent(
            source,
            s -> {
              cruisesWithCatches.add(Datras.cruise(row));
              return new Counts();
            }));
  }

  Optional<Survey.Haul> haulAt(String station) {
    return Optional.ofNullable(firstTow.get(station)).flatMap(Tow::haul);
  }

  List<Survey.Haul> finish() {
    // The fuller record of a haul goes first, so that the order of the files does not matter.
    counts.entrySet().stream()
        .sorted(Comparator.comparingInt(entry -> -entry.getValue().rows()))
        .forEachOrdered(entry -> join(entry.getKey(), entry.getValue()));
    List<Survey.Haul> hauls = new ArrayList<>();
    Map<String, Set<Integer>> missing = new HashMap<>();
    addUncovered();
    byIdentity.forEach(
        (key, joined) -> {
          if (cruisesWithCatches.contains(joined.tow.cruise()) || !joined.catches.isEmpty()) {
            joined.missing.removeAll(joined.species);
            missing.put(key, joined.missing);
            hauls.add(joined.haul.with(key, joined.catches));
          } else {
            tally.skip(
                "haul of a cruise with no HL rows in the import, which would count as catching nothing",
                joined.hasOwnRow ? 1 : 0);
          }
        });
    return MissingCatches.fill(hauls, missing, tally);
  }

  /** A species counts as looked for if its cruise recorded it under the same codes. */
  private void addUncovered() {
    Set<Integer> all = new HashSet<>();
    Map<List<Object>, Set<Integer>> seen = new HashMap<>();
    for (Joined joined : byIdentity.values()) {
      all.addAll(joined.species);
      seen.computeIfAbsent(joined.practice(), key -> new HashSet<>()).addAll(joined.species);
    }
    for (Joined joined : byIdentity.values()) {
      Coverage coverage = joined.tow.coverage();
      if (!coverage.isWhole()) {
        Set<Integer> recorded = seen.getOrDefault(joined.practice(), Set.of());
        all.stream()
            .filter(id -> id > 0 && !coverage.covers(id) && !recorded.contains(id))
            .forEach(joined.missing::add);
      }
    }
  }

  private void join(Source source, Counts rows) {
    Tow tow = tows.getOrDefault(source, firstTow.get(source.station));
    Joined joined = byStation.get(source.station);
    if (tow == null) {
      tally.skip("catch whose haul is not in the import: add the HH table", rows.rows());
    } else if (tow.haul().isEmpty() || joined == null) {
      tally.skip("catch of a " + tow.fault(), rows.rows());
    } else if (!Collections.disjoint(joined.species, rows.species())) {
      // Tables with no species in common are parts of one catch, such as one download a species.
      tally.skip(SurveyImporter.CATCH_ALREADY_READ, rows.rows());
    } else {
      joined.species.addAll(rows.species());
      joined.missing.addAll(rows.missing());
      joined.catches.addAll(rows.catches(tow.toPerHour()));
    }
  }
}
