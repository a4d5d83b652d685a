package gadus.app.server;

import static org.assertj.core.api.Assertions.assertThat;

import gadus.Child;
import gadus.app.server.ApiClient.Reply;
import gadus.app.service.Datasets;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OverloadTest {
  /** Two imports may work and four wait. */
  private static final int ADMITTED = 6;

  @Test
  void aFullQueueSendsAwayOnlyTheExcess(@TempDir Path folder) throws Exception {
    Path file =
        Files.writeString(
            folder.resolve("effort.csv"), "Gear,Year,ICESrect,Hours\nBeam,2010,38F2,1000\n");
    try (TestServer api = TestServer.start(folder.resolve("store"))) {
      List<CompletableFuture<Reply>> uploads;
      Datasets datasets = api.workspace().datasets();
      // Imports take turns on this monitor, so holding it stands for one long import.
      synchronized (datasets) {
        uploads =
            IntStream.range(0, ADMITTED + 2)
                .mapToObj(
                    i ->
                        CompletableFuture.supplyAsync(
                            () -> upload(api, file), task -> new Thread(task).start()))
                .toList();
        Child.await(
            "two are refused",
            () -> uploads.stream().filter(CompletableFuture::isDone).count() == 2);
        api.get("/api/closures").expect(200);
      }
      List<Reply> replies = uploads.stream().map(CompletableFuture::join).toList();
      assertThat(replies).filteredOn(reply -> reply.status() == 201).hasSize(ADMITTED);
      assertThat(replies)
          .filteredOn(reply -> reply.status() == 503)
          .hasSize(2)
          .allMatch(reply -> reply.header("Retry-After").matches("\\d+"));
      upload(api, file).expect(201);
    }
  }

  private static Reply upload(ApiClient api, Path file) {
    try {
      return api.upload("/api/datasets/effort", file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
