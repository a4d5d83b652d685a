package gadus.app.service;

import gadus.builtin.BuiltInFits;
import gadus.files.datasets.Importer;
import gadus.files.tables.TablePreview;
import gadus.files.upload.DatasetKind;
import gadus.files.upload.ImportOptions;
import gadus.files.upload.InputFile;
import gadus.files.upload.Progress;
import gadus.model.BadInputException;
import gadus.model.Recent;
import gadus.model.cod.CodAssessment;
import gadus.model.cod.CodSetup;
import gadus.model.data.Assessment;
import gadus.model.data.Dataset;
import gadus.model.data.Effort;
import gadus.model.data.EffortPattern;
import gadus.model.data.ImportReport;
import gadus.model.data.Landings;
import gadus.model.data.OceanGrid;
import gadus.model.data.Survey;
import gadus.model.data.TemperatureSeries;
import gadus.model.fleet.LayerHours;
import gadus.scenario.question.DataChoice;
import gadus.store.DatasetInfo;
import gadus.store.DatasetStore;
import gadus.store.Refusals;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Imports datasets, and hands them to the engine. */
public final class Datasets {
  private static final Set<String> COMBINABLE =
      Set.of("effort", "effort_pattern", "survey", "landings", "assessment", "seabed");

  private final DatasetStore store;

  /** The engine keeps what it works out from a dataset, so few are needed twice. */
  private final Recent<String, Dataset> loaded = Recent.inHeapPct(10);

  Datasets(DatasetStore store) {
    this.store = store;
  }

  /**
   * Reads files into one new dataset. Imports take turns, since each is held in memory whole.
   *
   * @param name null to name it after the files
   * @param use whether to choose it even if it would not be chosen unasked
   */
  public synchronized DatasetInfo importFiles(
      DatasetKind kind,
      @Nullable String name,
      List<InputFile> files,
      ImportOptions options,
      boolean use,
      Progress progress) {
    String title = name == null ? nameOf(files) : Names.checked(name);
    return add(kind, title, Importer.read(kind, files, options, progress), use);
  }

  /** What an import of these tables would do. It reads them whole, so it takes its turn too. */
  public synchronized TablePreview preview(
      DatasetKind kind, List<InputFile> files, ImportOptions options) {
    return Importer.preview(kind, files, options);
  }

  /** Stores what has been read. Its report ends by saying whether scenarios will now use it. */
  public DatasetInfo add(DatasetKind kind, String name, Importer.Imported imported) {
    return add(kind, name, imported, false);
  }

  private DatasetInfo add(DatasetKind kind, String name, Importer.Imported imported, boolean use) {
    Dataset dataset = imported.dataset();
    String servesAs =
        dataset instanceof EffortPattern ? DataChoice.Kind.EFFORT_PATTERN.key() : kind.key();
    List<Integer> years = years(dataset).distinct().sorted().toList();
    var arrival =
        new DatasetStore.Arrival(
            kind.key(), servesAs, name, years, imported.replacesBuiltIn(), dataset);
    boolean newer = dataset instanceof Assessment assessment && isNewer(assessment);
    DatasetInfo added =
        store.add(
            arrival,
            (id, chosen) ->
                withLast(
                    imported.report(),
                    newer
                        ? "This assessment is newer than the cod fit's and is now chosen: new scenarios start the cod from it"
                        : choiceNote(servesAs, id, chosen || use)));
    return newer || use ? store.choose(added.id(), !use) : added;
  }

  /** Whether it takes some stock past the year that the built-in cod fit starts from. */
  private static boolean isNewer(Assessment assessment) {
    CodSetup setup = BuiltInFits.get("current").setup();
    return setup.stocks().all().stream()
        .anyMatch(
            stock ->
                CodAssessment.newest(stock, List.of(assessment))
                    .filter(newest -> newest.lastYear() > setup.startYear(stock))
                    .isPresent());
  }

  public Dataset load(String id) {
    store.get(id);
    return loaded.get(id, key -> store.load(id));
  }

  /** For a reader. No id stands for the modelled data. */
  public String names(List<String> ids) {
    return ids.isEmpty()
        ? "modelled"
        : String.join(" + ", ids.stream().map(id -> store.get(id).name()).toList());
  }

  /** What a scenario uses when it names no dataset of a kind. */
  public Map<DataChoice.Kind, List<String>> chosen() {
    Map<String, List<String>> byKey = store.chosen();
    Map<DataChoice.Kind, List<String>> chosen = new EnumMap<>(DataChoice.Kind.class);
    for (DataChoice.Kind kind : DataChoice.Kind.values()) {
      chosen.put(kind, byKey.getOrDefault(kind.key(), List.of()));
    }
    // With no table of effort, c-square layers that have amounts give the hours too.
    if (!byKey.containsKey(DataChoice.Kind.EFFORT.key())) {
      chosen.put(
          DataChoice.Kind.EFFORT,
          byKey.getOrDefault(DataChoice.Kind.EFFORT_PATTERN.key(), List.of()).stream()
              .filter(id -> load(id) instanceof EffortPattern layer && LayerHours.hasAmounts(layer))
              .toList());
    }
    return chosen;
  }

  /** Chooses a dataset in place of the others of its kind, or beside them. */
  public DatasetInfo choose(String id, boolean besideOthers) {
    String servesAs = store.get(id).servesAs();
    if (besideOthers && !COMBINABLE.contains(servesAs)) {
      throw new BadInputException(
          "not-combinable", "only one " + servesAs + " dataset can be chosen at a time");
    }
    return store.choose(id, besideOthers);
  }

  /** Checks, without reading any rows, that each id exists and is of the kind it is named as. */
  void check(DataChoice data) {
    for (DataChoice.Kind kind : DataChoice.Kind.values()) {
      for (String id : data.ids(kind)) {
        String servesAs =
            store.find(id).orElseThrow(() -> unknown("data." + kind.key() + ": ", id)).servesAs();
        boolean layerAsEffort =
            kind == DataChoice.Kind.EFFORT && servesAs.equals(DataChoice.Kind.EFFORT_PATTERN.key());
        if (!servesAs.equals(kind.key()) && !layerAsEffort) {
          throw new BadInputException(
              "wrong-dataset-kind",
              "data.%s: dataset '%s' belongs under data.%s".formatted(kind.key(), id, servesAs));
        }
      }
    }
  }

  /** For a scenario, which is at fault when the dataset is missing. */
  Dataset named(String id) {
    try {
      return load(id);
    } catch (BadInputException e) {
      throw e.code().equals(Refusals.NOT_FOUND) ? unknown("", id) : e;
    }
  }

  private static BadInputException unknown(String where, String id) {
    return new BadInputException(
        "unknown-dataset",
        where + "there is no dataset '" + id + "'; `gadus datasets` and /api/datasets list them");
  }

  private static String nameOf(List<InputFile> files) {
    String first = files.get(0).name();
    return files.size() == 1 ? first : first + " and " + (files.size() - 1) + " more";
  }

  private static String choiceNote(String servesAs, String id, boolean chosen) {
    return chosen
        ? "This is now the chosen "
            + servesAs
            + " dataset: new scenarios use it in place of the built-in data"
        : "Scenarios do not use this dataset until you choose it, or name it as data.%s: \"%s\""
            .formatted(servesAs, id);
  }

  private static ImportReport withLast(ImportReport report, String warning) {
    List<String> warnings = new ArrayList<>(report.warnings());
    warnings.add(warning);
    return new ImportReport(report.rowsRead(), report.rowsUsed(), report.skipped(), warnings);
  }

  private static Stream<Integer> years(Dataset dataset) {
    if (dataset instanceof Effort effort) {
      return effort.rows().stream().map(Effort.Row::year);
    } else if (dataset instanceof Survey survey) {
      return Stream.concat(
          survey.allHauls().map(Survey.Haul::year),
          survey.ages().stream().map(Survey.AgeReading::year));
    } else if (dataset instanceof Landings landings) {
      return landings.rows().stream().map(Landings.Row::year);
    } else if (dataset instanceof Assessment stocks) {
      return stocks.years();
    } else if (dataset instanceof EffortPattern pattern) {
      return pattern.years().stream();
    } else if (dataset instanceof TemperatureSeries series) {
      return series.rows().stream().map(TemperatureSeries.Row::year);
    } else if (dataset instanceof OceanGrid grid) {
      return grid.slices().stream()
          .map(OceanGrid.Slice::first)
          .filter(day -> !day.equals(LocalDate.EPOCH))
          .map(LocalDate::getYear);
    }
    return Stream.empty();
  }
}
