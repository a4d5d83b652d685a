package gadus.app.cli;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.List;
import java.util.concurrent.CountDownLatch;

/**
 * Turns Ctrl-C and SIGTERM into a request to stop. A shutdown hook would not do: H2 closes the
 * store in a hook of its own, under the requests that are still finishing.
 */
final class StopSignal {
  private final CountDownLatch asked = new CountDownLatch(1);

  private StopSignal() {}

  /** By reflection, because javac warns of sun.misc.Signal, although the JDK supports it. */
  static StopSignal install() throws ReflectiveOperationException {
    StopSignal stop = new StopSignal();
    Class<?> signal = Class.forName("sun.misc.Signal");
    Class<?> handlerType = Class.forName("sun.misc.SignalHandler");
    MethodHandle receive =
        MethodHandles.lookup().bind(stop, "receive", MethodType.methodType(void.class));
    Object handler =
        MethodHandleProxies.asInterfaceInstance(
            handlerType, MethodHandles.dropArguments(receive, 0, signal));
    for (String name : List.of("INT", "TERM")) {
      signal
          .getMethod("handle", signal, handlerType)
          .invoke(null, signal.getConstructor(String.class).newInstance(name), handler);
    }
    return stop;
  }

  /** A second signal does not wait. */
  void receive() {
    if (received()) {
      System.exit(1);
    }
    asked.countDown();
  }

  boolean received() {
    return asked.getCount() == 0;
  }

  void await() throws InterruptedException {
    asked.await();
  }
}
