package gadus.app.server;

import gadus.app.service.Workspace;
import gadus.store.StoreLocation;
import gadus.store.jobs.Worker;
import java.nio.file.Path;

/** A whole server on a free loopback port, with one job thread. Share one among a class's tests. */
public final class TestServer extends ApiClient implements AutoCloseable {
  private final Workspace workspace;
  private final Server server;
  private final Worker worker;

  private TestServer(Workspace workspace, Server server) {
    super(server.url());
    this.workspace = workspace;
    this.server = server;
    worker = workspace.jobs().startWorker(1);
  }

  /** On an embedded store in the folder. */
  public static TestServer start(Path folder) {
    return start(new StoreLocation.Embedded(folder));
  }

  public static TestServer start(StoreLocation location) {
    Workspace workspace = Workspace.open(location);
    return new TestServer(workspace, Server.start(workspace, new Address("127.0.0.1", 0, null)));
  }

  public Workspace workspace() {
    return workspace;
  }

  Server server() {
    return server;
  }

  @Override
  public void close() {
    worker.close();
    server.close();
    workspace.close();
  }
}
