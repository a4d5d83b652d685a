package gadus.app.service;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import com.fasterxml.jackson.annotation.JsonTypeName;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import gadus.files.fetch.Downloader;
import gadus.files.fetch.FetchRequest;
import gadus.files.fetch.Source;
import gadus.files.upload.DatasetKind;
import gadus.files.upload.ImportOptions;
import gadus.files.upload.InputFile;
import gadus.model.BadInputException;
import gadus.model.Words;
import gadus.store.DatasetInfo;
import gadus.store.Refusals;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * Downloads public data and imports it. A server runs one fetch at a time, in the background, and
 * forgets it at a restart: replies are cached, so asking again goes on where it stopped.
 */
public final class Fetches {
  private static final String RUNNING = "running";

  private final Cache<String, Fetch> recent = Caffeine.newBuilder().maximumSize(8).build();
  private @Nullable Thread worker;

  /** One of the two is set. */
  public record Fetched(@Nullable DatasetInfo dataset, Closures.@Nullable Batch areas) {}

  @JsonTypeName("Fetch")
  public record Fetch(
      String id,
      String source,
      @JsonPropertyDescription("running, done or failed.") String state,
      String progress,
      @Nullable String error,
      @Nullable DatasetInfo dataset,
      Closures.@Nullable Imported areas) {}

  /** Stores the whole of it, or nothing. */
  public static Fetched run(
      Workspace into, FetchRequest request, Downloader from, ImportOptions options)
      throws IOException, InterruptedException {
    List<InputFile> files = request.download(from);
    if (request.source().kind().equals(Source.AREAS)) {
      return new Fetched(null, into.closures().importFiles(files, options, null));
    }
    return new Fetched(
        into.datasets()
            .importFiles(
                DatasetKind.parse(request.source().kind()),
                request.name(),
                files,
                options,
                false,
                (file, rows) -> from.say(file + ": " + Words.count(rows) + " rows read so far")),
        null);
  }

  /** Only whoever runs the server chooses a mirror. A request never names an address. */
  public synchronized Fetch start(Workspace into, FetchRequest request) {
    if (worker != null && worker.isAlive()) {
      throw new BadInputException(
          Refusals.IN_USE, "another download is running. Wait for it to end");
    }
    String id = UUID.randomUUID().toString();
    String source = request.source().id();
    Consumer<String> progress =
        line -> recent.put(id, new Fetch(id, source, RUNNING, line, null, null, null));
    var from =
        new Downloader(
            Downloader.usualServer(request.source()),
            Downloader.usualCache(),
            Downloader.FRESH_FOR,
            Duration.ofSeconds(1),
            progress);
    progress.accept("Starting");
    Fetch started = get(id);
    worker = new Thread(() -> recent.put(id, finish(into, id, request, from)), "fetch");
    worker.setDaemon(true);
    worker.start();
    return started;
  }

  private static Fetch finish(Workspace into, String id, FetchRequest request, Downloader from) {
    String source = request.source().id();
    String error;
    try {
      Fetched fetched = run(into, request, from, ImportOptions.NONE);
      Closures.Imported areas = fetched.areas == null ? null : fetched.areas.described();
      return new Fetch(id, source, "done", "Done", null, fetched.dataset, areas);
    } catch (IOException | BadInputException e) {
      error = String.valueOf(e.getMessage());
    } catch (InterruptedException e) {
      error = "the server was stopped";
    } catch (RuntimeException | OutOfMemoryError e) {
      LoggerFactory.getLogger(Fetches.class).error("The fetch of {} failed", source, e);
      error = "the import failed, and stored nothing. The server's log has the cause";
    }
    return new Fetch(id, source, "failed", "Failed", error, null, null);
  }

  public Fetch get(String id) {
    Fetch fetch = recent.getIfPresent(id);
    if (fetch == null) {
      throw new BadInputException(Refusals.NOT_FOUND, "there is no download " + Words.quote(id));
    }
    return fetch;
  }
}
