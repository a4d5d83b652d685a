package gadus.browser;

import com.google.common.base.Preconditions;
import com.google.common.math.Quantiles;
import com.microsoft.playwright.Browser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * How often the headline figures change while a corner is dragged, and how long frames take while
 * the map is panned over c-squares. The second needs the real data.
 */
public final class DragBenchmark {
  private static final int SECONDS = 5;
  private static final int ROUNDS = 5;

  /**
   * Moves the pointer round a circle at each frame, from inside the page, and lists frame times.
   */
  private static final String CIRCLE =
      """
      async ([x, y, radius, seconds]) => {
        const target = document.elementFromPoint(x, y);
        const send = (type, turn) => target.dispatchEvent(new PointerEvent(type, {
          clientX: x + radius * Math.sin(turn), clientY: y + radius * (Math.cos(turn) - 1),
          bubbles: true, isPrimary: true, pointerId: 1, pointerType: 'mouse', buttons: type === 'pointerup' ? 0 : 1 }));
        send('pointerdown', 0);
        const frames = [];
        for (let start = performance.now(), last = start; last - start < 1000 * seconds; ) {
          await new Promise(requestAnimationFrame);
          frames.push(performance.now() - last);
          last = performance.now();
          send('pointermove', 2 * Math.PI * (last - start) / 1000 / seconds);
        }
        send('pointermove', 0);
        send('pointerup', 0);
        return frames;
      }""";

  private static final String COUNT_CHANGES =
      """
      let shown = '';
      window.changes = 0;
      new MutationObserver(() => {
        const now = [...document.querySelectorAll('.figures strong')].map((one) => one.textContent).join();
        if (now !== shown) window.changes++;
        shown = now;
      }).observe(document.body, { childList: true, subtree: true });""";

  private static final String COUNT_MOVES =
      """
      async () => {
        window.moves = 0;
        window.countMove ??= () => window.moves++;
        (await import('/js/map/view.js')).map.getView().on('change:center', window.countMove);
      }""";

  private DragBenchmark() {}

  public static void main(String[] args) throws IOException {
    try (Session session = new Session(Files.createTempDirectory(Path.of("target"), "drag"));
        Workbench bench = new Workbench(session, new Browser.NewContextOptions())) {
      bench.openScenario(Workbench.DOGGER.replace("\"years\": 6", "\"years\": 20"));
      bench.page.evaluate("() => {" + COUNT_CHANGES + "}");
      for (int round = 0; round < ROUNDS; round++) {
        bench.settled();
        bench.page.evaluate("window.changes = 0");
        circle(bench, 4, 55.5, 60);
        int changes = (Integer) bench.page.evaluate("window.changes");
        System.out.printf("Dragging: %.1f changes a second%n", (double) changes / SECONDS);
      }
      Screenshots.importVms(session.server);
      bench.open("layer=impact&mode=baseline");
      bench.page.evaluate(
          """
          async () => (await import('/js/map/view.js')).showPolygons([[[[0, 54], [4, 54], [4, 56], [0, 54]]]], true)""");
      BrowserTest.see(bench.legend()).containsText("by c-square");
      for (int round = 0; round < ROUNDS; round++) {
        bench.page.evaluate(COUNT_MOVES);
        List<Double> frameMs = circle(bench, 2, 55, 200);
        Preconditions.checkState(
            (Integer) bench.page.evaluate("window.moves") > frameMs.size() / 2,
            "the map did not pan");
        System.out.printf(
            "Panning: frames take %.0f ms, and %.0f at the 95th percentile%n",
            Quantiles.median().compute(frameMs),
            Quantiles.percentiles().index(95).compute(frameMs));
      }
    }
  }

  private static List<Double> circle(Workbench bench, double lon, double lat, int radius) {
    bench.moveTo(lon, lat);
    double[] at = bench.pixel(lon, lat);
    return ((List<?>) bench.page.evaluate(CIRCLE, List.of(at[0], at[1], radius, SECONDS)))
        .stream().map(ms -> ((Number) ms).doubleValue()).toList();
  }
}
