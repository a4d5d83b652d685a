package gadus.store;

import static gadus.store.StoreTest.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import gadus.json.RawJson;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BackupTest {
  @TempDir Path folder;

  @Test
  void aStoreMovesIntoPostgisAndBackUnchanged() throws IOException {
    try (Store shared = Store.open(TestStores.postgis());
        Store first = embedded("first");
        Store last = embedded("last")) {
      String token = fill(first);
      first.backup().write(folder.resolve("1.zip"));
      shared.backup().restore(folder.resolve("1.zip"));
      shared.backup().write(folder.resolve("2.zip"));
      last.backup().restore(folder.resolve("2.zip"));
      last.backup().write(folder.resolve("3.zip"));

      for (Store copy : List.of(shared, last)) {
        assertThat(copy.datasets().list()).isEqualTo(first.datasets().list());
        assertThat(copy.datasets().list().stream().map(info -> copy.datasets().load(info.id())))
            .isEqualTo(Samples.DATASETS);
        assertThat(copy.closures().list()).isEqualTo(first.closures().list());
        String id = first.scenarios().list().get(0).id();
        assertThat(copy.scenarios().get(id)).isEqualTo(first.scenarios().get(id));
        assertThat(copy.results().summary(id)).isPresent().isEqualTo(first.results().summary(id));
        assertThat(copy.jobs().list()).isEqualTo(first.jobs().list());
        assertThat(TestStores.count(copy, "scheduled_tasks")).isEqualTo(2);
        assertThat(copy.tokens().holder(token)).isPresent();
      }
      Map<String, List<String>> original = lines(folder.resolve("1.zip"));
      assertThat(original.values())
          .as("the sample fills every table")
          .allMatch(rows -> rows.size() > 1);
      assertThat(lines(folder.resolve("2.zip"))).isEqualTo(original);
      assertThat(lines(folder.resolve("3.zip"))).isEqualTo(original);
      Set<String> notKept =
          Set.of(
              "rectangles",
              "bathymetry",
              "store_marks",
              "scheduled_tasks",
              "spatial_ref_sys",
              "gadus_schema_history");
      assertThat(
              TestStores.query(
                  shared, "SELECT tablename FROM pg_tables WHERE schemaname = 'public'"))
          .extracting(row -> row.get("tablename").toString())
          .allMatch(table -> notKept.contains(table) || original.containsKey(table + ".jsonl"));
    }
  }

  @Test
  void aDamagedBackupOrAUsedStoreIsRefusedWhole() throws IOException {
    Path file = folder.resolve("backup.zip");
    try (Store used = embedded("used");
        Store empty = embedded("empty")) {
      fill(used);
      used.backup().write(file);
      assertRefused("in-use", () -> used.backup().restore(file));
      try (FileSystem zip = FileSystems.newFileSystem(file)) {
        Path lastTable = zip.getPath("tokens.jsonl");
        Files.write(lastTable, Files.readAllLines(lastTable).subList(0, 1));
      }
      assertRefused("invalid-backup", () -> empty.backup().restore(file));
      Files.writeString(file, "not a zip");
      assertRefused("invalid-backup", () -> empty.backup().restore(file));
      assertThat(empty.datasets().list()).isEmpty();
    }
  }

  @Test
  void anEmptyStoreNeverReplacesABackupThatHoldsWork() throws IOException {
    Path file = folder.resolve("backup.zip");
    try (Store store = embedded("store")) {
      store.backup().write(file);
      store.backup().write(file);
      StoredClosure closure = Samples.closure(2, 54);
      store.closures().add(List.of(closure));
      store.backup().write(file);
      byte[] good = Files.readAllBytes(file);
      store.closures().delete(closure.id());
      assertRefused("in-use", () -> store.backup().write(file));
      assertThat(file).hasBinaryContent(good);
      assertThat(folder.toFile().list()).containsOnly("store", "backup.zip");
    }
  }

  private Store embedded(String name) {
    return Store.open(new StoreLocation.Embedded(folder.resolve(name)));
  }

  private static String fill(Store store) {
    Samples.DATASETS.forEach(dataset -> Samples.add(store, "effort", true, dataset));
    StoredClosure closure = Samples.closure(2, 54);
    store.closures().add(List.of(closure));
    store.fits().save("mine", "{\"x\": 1.0}");
    Set<String> datasets = Set.of(store.datasets().list().get(0).id());
    String id =
        store
            .scenarios()
            .add(Samples.scenario(Samples.NAME, Set.of(closure.id()), datasets))
            .entry()
            .id();
    store.results().save(id, 1, Samples.results(0.25));
    TestStores.execute(store, "UPDATE results SET gadus_version = '0.0.1'");
    store.results().save(id, 1, Samples.results(1 / 3.0));
    Job job =
        store
            .jobs()
            .submit(
                new JobStore.Request("ensemble", new RawJson("{}"), new RawJson("{}")), "key", 2);
    store.jobs().saveValue(job.id(), 0, RawJson.of(Map.of("ssb_t", 0.1)));
    return store.tokens().create("analyst", TokenStore.Role.EDITOR);
  }

  /** Each table's lines, sorted, since a table has no order. */
  private static Map<String, List<String>> lines(Path backup) throws IOException {
    Map<String, List<String>> lines = new TreeMap<>();
    try (FileSystem zip = FileSystems.newFileSystem(backup);
        Stream<Path> files = Files.list(zip.getPath("/"))) {
      for (Path file : files.filter(path -> path.toString().endsWith(".jsonl")).toList()) {
        lines.put(
            file.getFileName().toString(), Files.readAllLines(file).stream().sorted().toList());
      }
    }
    return lines;
  }
}
