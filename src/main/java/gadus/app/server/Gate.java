package gadus.app.server;

import gadus.model.BadInputException;
import gadus.model.Cancellation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Lets a few requests work and some more wait their turn, and sends the rest away at once. One
 * token gets at most half of each, so there is always room for another's.
 */
final class Gate {
  static final String BUSY = "busy";

  private final String work;
  private final Places everyone;
  private final Function<String, Places> tokensShare;
  private final Map<String, Places> byToken = new ConcurrentHashMap<>();

  Gate(String work, int mostWorking, int mostWaiting) {
    this.work = work;
    everyone = new Places("the server", mostWorking, mostWaiting);
    tokensShare = name -> new Places("this token", mostWorking / 2, mostWaiting / 2);
  }

  /** The token is null on a server that has none. A request that is abandoned leaves the queue. */
  void pass(@Nullable String token, Work request) throws Exception {
    if (token == null) {
      everyone.pass(request);
    } else {
      byToken.computeIfAbsent(token, tokensShare).pass(() -> everyone.pass(request));
    }
  }

  interface Work {
    void run() throws Exception;
  }

  private final class Places {
    private final String owner;
    private final int most;
    private final int mostWorking;

    /** In order of arrival. The first few are at work. */
    private final List<Thread> inHand = new ArrayList<>();

    Places(String owner, int mostWorking, int mostWaiting) {
      this.owner = owner;
      this.mostWorking = mostWorking;
      most = mostWorking + mostWaiting;
    }

    void pass(Work request) throws Exception {
      enter();
      try {
        while (!awaitTurn()) {
          Cancellation.check();
        }
        Cancellation.check();
        request.run();
      } finally {
        leave();
      }
    }

    private synchronized void enter() {
      if (inHand.size() == most) {
        throw new BadInputException(
            BUSY,
            "%s has too many %s in hand (the limit is %d): try again shortly"
                .formatted(owner, work, most));
      }
      inHand.add(Thread.currentThread());
    }

    @SuppressWarnings("WaitNotInLoop") // The caller loops, and looks at its client in between.
    private synchronized boolean awaitTurn() throws InterruptedException {
      if (inHand.indexOf(Thread.currentThread()) >= mostWorking) {
        wait(250);
      }
      return inHand.indexOf(Thread.currentThread()) < mostWorking;
    }

    private synchronized void leave() {
      inHand.remove(Thread.currentThread());
      notifyAll();
    }
  }
}
