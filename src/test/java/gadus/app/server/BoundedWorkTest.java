package gadus.app.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import gadus.Child;
import gadus.app.server.ApiClient.Reply;
import gadus.app.service.Scenarios;
import gadus.builtin.BuiltInSea;
import gadus.json.Json;
import gadus.model.Cancellation;
import gadus.model.Recent;
import gadus.scenario.engine.Run;
import gadus.scenario.indicators.CommunityRun;
import gadus.scenario.layers.LayerKind;
import gadus.scenario.layers.Layers;
import gadus.scenario.layers.RectangleLayer;
import gadus.scenario.question.LayerQuery;
import gadus.scenario.results.Layer;
import gadus.scenario.work.Foreground;
import gadus.store.TokenStore;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Work that is too large, unwanted or greedy. A layer whose work the test chooses stands for a
 * model.
 */
class BoundedWorkTest {
  private static final String SHORT = "{\"closures\": [], \"years\": 1}";

  @TempDir static Path folder;
  private static TestServer api;
  private static String draft;
  private static AutoCloseable added;
  private static volatile Runnable work;

  @BeforeAll
  static void start() {
    api = TestServer.start(folder);
    draft = "/api/scenarios/" + api.create("/api/drafts", SHORT);
    added =
        Layers.add(
            new RectangleLayer("work", "Work", LayerKind.Basis.SEA, List.of(), List.of()) {
              @Override
              public Layer layer(Run run, LayerQuery query) {
                work.run();
                return start("Work", BuiltInSea.grid(), List.of()).build();
              }
            });
  }

  @AfterAll
  static void stop() throws Exception {
    added.close();
    api.close();
  }

  private static Socket ask(String path, String headers) throws IOException {
    Socket socket = new Socket(InetAddress.getLoopbackAddress(), URI.create(api.url()).getPort());
    socket
        .getOutputStream()
        .write(
            ("GET " + path + " HTTP/1.1\r\nHost: localhost\r\n" + headers + "\r\n")
                .getBytes(UTF_8));
    return socket;
  }

  /** Works until it is abandoned, and counts how many are at it. */
  private static AtomicInteger endlessWork() {
    AtomicInteger working = new AtomicInteger();
    work =
        () -> {
          working.incrementAndGet();
          try {
            while (true) {
              Cancellation.check();
              LockSupport.parkNanos(5_000_000);
            }
          } finally {
            working.decrementAndGet();
          }
        };
    return working;
  }

  @Test
  void workGoesOnWhileItsClientWaitsAndStopsOnceItHasGone() throws Exception {
    AtomicInteger working = endlessWork();
    try (var unused = ask(draft + "/layers/work", "")) {
      Child.await("it works", () -> working.get() == 1);
      assertThat(Foreground.giveWay()).as("jobs pause for it").isTrue();
      assertThat(working).hasValue(1);
    }
    Child.await("it stops", () -> working.get() == 0);
    Child.await("jobs go on", () -> !Foreground.giveWay());
  }

  @Test
  void theModelsHeedAnAbandonedRequest() {
    Scenarios scenarios = api.workspace().scenarios();
    String closed = "{\"closures\": [], \"effort_scale\": {\"otter\": 0.5}, \"years\": 1}";
    try (var unused = Cancellation.when(() -> true)) {
      assertThatThrownBy(() -> scenarios.draft(Json.read(closed)))
          .isInstanceOf(CancellationException.class);
      assertThatThrownBy(() -> new CommunityRun(List.of(), false, 100).yieldCurve("all"))
          .isInstanceOf(CancellationException.class);
    }
    api.post("/api/drafts", closed).expect(201);
  }

  @Test
  void oneTokenCannotTakeEveryPlace() throws Exception {
    TokenStore tokens = api.workspace().store().tokens();
    String greedy = "Bearer " + tokens.create("greedy", TokenStore.Role.VIEWER);
    String other = "Bearer " + tokens.create("other", TokenStore.Role.EDITOR);
    AtomicInteger working = endlessWork();
    List<Socket> sockets = new ArrayList<>();
    try {
      for (int i = 0; i < 90; i++) {
        sockets.add(ask(draft + "/layers/work", "Authorization: " + greedy + "\r\n"));
      }
      Child.await(
          "the excess is refused",
          () -> sockets.stream().filter(BoundedWorkTest::isAnswered).count() >= 50);
      assertThat(api.get(draft + "/results", "Authorization", greedy).expect(503).text())
          .contains("this token", "the limit is");
      api.get(draft + "/results", "Authorization", other).expect(200);
      api.get("/api/health").expect(200);
    } finally {
      for (Socket socket : sockets) {
        socket.close();
      }
      Child.await("its places are free", () -> working.get() == 0 && !Foreground.giveWay());
      List.of("greedy", "other").forEach(tokens::revoke);
    }
  }

  private static boolean isAnswered(Socket socket) {
    try {
      return socket.getInputStream().available() > 0;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Test
  void healthDoesNotWaitForABusyDatabaseButTellsOfOneThatFails() throws InterruptedException {
    Semaphore connection = new Semaphore(0);
    Pulse pulse =
        new Pulse(
            () -> {
              connection.acquireUninterruptibly();
              throw new IllegalStateException("away");
            });
    pulse.check();
    connection.release();
    Child.await("the failure shows", () -> catchThrowable(pulse::check) != null);
    assertThatThrownBy(pulse::check).hasRootCauseMessage("away");
    connection.release();
  }

  @Test
  void anExhaustedHeapIsNamedAndTheCachesAreEmptied() throws InterruptedException {
    Child.await("the caches are weighed", () -> Recent.allBytes() > 1_000_000);
    work =
        () -> {
          throw new IllegalStateException(new OutOfMemoryError("Java heap space"));
        };
    Reply reply = api.get(draft + "/layers/work").expect(503);
    assertThat(reply.json().path("code").asText()).isEqualTo("out-of-memory");
    assertThat(Recent.allBytes()).isZero();
    api.post("/api/drafts", SHORT).expect(201);
    api.get(draft + "/results").expect(200);
  }

  private static String closures(int count, int years, IntFunction<String> fields) {
    return IntStream.range(0, count)
        .mapToObj(i -> "{\"rectangles\": [\"%dF2\"], %s}".formatted(37 + i % 8, fields.apply(i)))
        .collect(Collectors.joining(",", "{\"years\": " + years + ", \"closures\": [", "]}"));
  }

  @Test
  void tooManySeasonsOrStagesAreRefusedBeforeAnyRun() {
    long runs = api.workspace().scenarios().runCount();
    IntFunction<String> ownSeason =
        i ->
            "\"first_year\": %d, \"season\": {\"from\": \"01-%02d\", \"to\": \"%02d-01\"}"
                .formatted(2025 + i % 17, 1 + i % 27, 2 + i % 11);
    assertThat(api.post("/api/drafts", closures(4000, 20, ownSeason)).expect(413).text())
        .contains("300,000 outlines");
    assertThat(
            api.post("/api/scenarios", closures(100, 200, i -> "\"first_year\": " + (2030 + i)))
                .expect(413)
                .text())
        .contains("60 years in which");
    assertThat(
            api.post(
                    "/api/jobs",
                    "{\"kind\": \"value\", \"scenario\": " + closures(400, 20, ownSeason) + "}")
                .expect(413)
                .text())
        .contains("30,000 outlines");
    assertThat(api.workspace().scenarios().runCount()).isEqualTo(runs);
    api.post("/api/drafts", closures(1000, 1, i -> "\"name\": \"Farm " + i + "\"")).expect(201);
  }

  @Test
  void aFractionOfALengthClassIsRefused() {
    assertThat(api.get("/api/community?years=2&set=cod.j_max:70.5").expect(422).text())
        .contains("cod.j_max is 70.5", "whole number");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "bbox=0,50,5,120|400",
        "bbox=0,-91,5,60|400",
        "bbox=-180,-90,180,90|200",
        "datetime=2020-13-45|400",
        "datetime=2021-02-29T00:00:00Z|400",
        "datetime=2021-01-01/2020-01-01|400",
        "datetime=2020-02-29|200",
        "datetime=2020-01-01T12:00:00+01:00/..|200",
        "datetime=/2020-01-01t12:00:00.5z|200",
        "limit=-99999999999|400"
      })
  void ogcChecksItsBoxAndItsTime(String query, int status) {
    api.get("/ogc/collections/closures/items?" + query).expect(status);
  }

  @Test
  void ogcLowersAnyLimit() {
    assertThat(api.get("/ogc/collections/closures/items?limit=99999999999").expect(200).text())
        .contains("limit=10000&");
  }
}
