package gadus.app.server;

import io.javalin.http.Context;
import java.io.IOException;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.util.concurrent.TimeUnit;
import org.eclipse.jetty.ee10.servlet.ServletContextRequest;

/**
 * The other end of a request. Jetty does not watch a connection while its request is handled, so
 * this looks for itself: a socket that is ready to read and has nothing to give has been closed.
 * Only the request's own thread may ask, since nothing else is reading then.
 */
final class Client {
  /** Quick requests are never looked at, and so are answered even if the client has half closed. */
  private static final long LOOK_EVERY_NANOS = TimeUnit.MILLISECONDS.toNanos(200);

  private final Context ctx;
  private long lookedNanos = System.nanoTime();
  private boolean gone;

  Client(Context ctx) {
    this.ctx = ctx;
  }

  boolean isGone() {
    if (!gone && System.nanoTime() - lookedNanos > LOOK_EVERY_NANOS) {
      gone = hasClosed();
      lookedNanos = System.nanoTime();
    }
    return gone;
  }

  private boolean hasClosed() {
    Object transport =
        ServletContextRequest.getServletContextRequest(ctx.req())
            .getConnectionMetaData()
            .getConnection()
            .getEndPoint()
            .getTransport();
    if (!(transport instanceof SocketChannel socket)) {
      return false;
    }
    try (Selector selector = Selector.open()) {
      socket.register(selector, SelectionKey.OP_READ);
      return selector.selectNow() > 0 && socket.socket().getInputStream().available() == 0;
    } catch (IOException e) {
      return !socket.isOpen() || socket.socket().isInputShutdown();
    }
  }
}
