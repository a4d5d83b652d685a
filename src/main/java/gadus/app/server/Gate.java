package gadus.app.server;

import gadus.model.BadInputException;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import java.util.concurrent.Semaphore;

/** Lets a few requests work and some more wait their turn, and sends the rest away at once. */
final class Gate {
  static final String BUSY = "busy";

  private final String work;
  private final Semaphore admitted;
  private final Semaphore working;

  Gate(String work, int mostWorking, int mostWaiting) {
    this.work = work;
    admitted = new Semaphore(mostWorking + mostWaiting);
    working = new Semaphore(mostWorking, true);
  }

  void pass(Handler handler, Context ctx) throws Exception {
    if (!admitted.tryAcquire()) {
      throw new BadInputException(
          BUSY, "the server has too many " + work + " in hand: try again shortly");
    }
    working.acquireUninterruptibly();
    try {
      handler.handle(ctx);
    } finally {
      working.release();
      admitted.release();
    }
  }
}
