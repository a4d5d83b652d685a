package gadus.bench;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import com.google.common.util.concurrent.Uninterruptibles;
import gadus.Child;
import gadus.Main;
import gadus.app.server.ApiClient;
import gadus.json.Json;
import gadus.model.Recent;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/** {@code gadus serve} in its own JVM with a 1 GB heap, on a new store unless one is named. */
final class ServedGadus implements AutoCloseable {
  private static final String SIGNAL = "gadus.bench.signal";

  private final Path folder = Files.createTempDirectory("gadus-bench-");
  private final String store;
  private Child process;
  private ApiClient api;

  /** The arguments are empty, or one option such as {@code --database=JDBC_URL}. */
  ServedGadus(String... args) throws IOException {
    store = args.length == 0 ? "--data=" + folder : args[0];
    start();
  }

  /** A five-cornered area about 200 km across, somewhere in the North Sea. */
  static String drawn(Random random) {
    double lon = random.nextDouble(1, 5);
    double lat = random.nextDouble(54, 58);
    StringBuilder ring = new StringBuilder();
    for (int corner = 0; corner <= 5; corner++) {
      double angle = 2 * Math.PI * (corner % 5) / 5;
      ring.append(
          String.format(
              Locale.ROOT, ",[%f,%f]", lon + 1.5 * Math.cos(angle), lat + 0.9 * Math.sin(angle)));
    }
    return ApiClient.closing(
        "{\"type\": \"Polygon\", \"coordinates\": [[" + ring.substring(1) + "]]}");
  }

  static double yardstickMs() throws IOException {
    try (Child yardstick = new Child(List.of(), Yardstick.class)) {
      return Double.parseDouble(yardstick.readLine());
    }
  }

  /** Posts a scenario, and gets its results and its SSB layer. */
  void answer(String route, String scenario) {
    String path = "/api/scenarios/" + api.create(route, scenario);
    fetch(path + "/results");
    fetch(path + "/layers/ssb");
  }

  ApiClient api() {
    return api;
  }

  /** As a browser asks. */
  void fetch(String path) {
    api.get(path, "Accept-Encoding", "gzip").expect(200);
  }

  void stop() {
    process.terminate();
    process.exitStatus();
  }

  void start() throws IOException {
    process =
        new Child(
            List.of(
                "-Xmx1g",
                "-XX:+ExitOnOutOfMemoryError",
                "-D" + SIGNAL + "=" + folder.resolve("forget")),
            Forgetful.class,
            "serve",
            "--port",
            "0",
            "--json",
            store);
    api = new ApiClient(Json.read(process.readLine()).path("url").asText());
    api.get("/api/health").expect(200);
  }

  /** Gadus, which also empties its caches whenever a file appears. */
  public static final class Forgetful {
    private Forgetful() {}

    public static void main(String[] args) {
      File signal = new File(System.getProperty(SIGNAL));
      Thread watcher =
          new Thread(
              () -> {
                while (true) {
                  Uninterruptibles.sleepUninterruptibly(Duration.ofMillis(200));
                  if (signal.exists()) {
                    Recent.forgetAll();
                    signal.delete();
                  }
                }
              });
      watcher.setDaemon(true);
      watcher.start();
      Main.main(args);
    }
  }

  void emptyCaches() throws IOException, InterruptedException {
    Path signal = Files.createFile(folder.resolve("forget"));
    Child.await("the caches are emptied", () -> !Files.exists(signal));
  }

  /** What is left on the heap after a full collection. */
  double liveHeapMb() throws IOException, InterruptedException {
    String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
    Process histogram =
        new ProcessBuilder(jcmd, Long.toString(process.pid()), "GC.class_histogram").start();
    String total =
        histogram
            .inputReader()
            .lines()
            .filter(line -> line.startsWith("Total"))
            .findAny()
            .orElseThrow();
    histogram.waitFor();
    return Long.parseLong(total.substring(total.lastIndexOf(' ') + 1)) / 1e6;
  }

  @Override
  public void close() throws IOException {
    process.close();
    MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
  }
}
