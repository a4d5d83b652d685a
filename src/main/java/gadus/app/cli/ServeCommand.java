package gadus.app.cli;

import com.google.common.base.Throwables;
import gadus.app.cli.command.FailedException;
import gadus.app.cli.command.GadusCommand;
import gadus.app.server.Address;
import gadus.app.server.Server;
import gadus.app.service.WarmUp;
import gadus.app.service.Workspace;
import gadus.model.BadInputException;
import gadus.scenario.Engine;
import gadus.store.TokenStore;
import io.javalin.util.JavalinException;
import java.net.URI;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "serve", description = "Serve the map and the API, and print the map's address.")
final class ServeCommand extends GadusCommand {
  @Option(
      names = "--host",
      paramLabel = "ADDRESS",
      description = "Where to listen (default: 127.0.0.1). Beyond loopback, tokens are required.")
  String host = "127.0.0.1";

  @Option(
      names = "--port",
      paramLabel = "PORT",
      description = "The port (default: 7070); 0 takes a free one.")
  int port = 7070;

  @Option(
      names = "--public-url",
      paramLabel = "URL",
      description = "The address that users type, such as a TLS proxy's. It makes tokens required.")
  @Nullable URI publicUrl;

  @Option(
      names = "--job-threads",
      paramLabel = "N",
      description =
          "Threads for jobs (default: one for each core), which pause while the map is in use; 0 leaves jobs to `gadus worker`.")
  int jobThreads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--first-token",
      description = "If the store has no token, make an editor's and print it.")
  boolean firstToken;

  @Override
  protected void run() throws Exception {
    Address address = new Address(host, port, publicUrl);
    if (jobThreads < 0) {
      throw new BadInputException("invalid-threads", "--job-threads must be 0 or more");
    }
    Engine engine = Engine.onTwoCores();
    WarmUp.startBeforeStore(engine);
    try (Workspace workspace = openWorkspace(engine)) {
      TokenStore tokens = workspace.store().tokens();
      if (firstToken && tokens.list().isEmpty()) {
        progress(
            "The editor's token 'first', shown only this once: "
                + tokens.create("first", TokenStore.Role.EDITOR));
      }
      workspace.loadBathymetry();
      try (Server server = start(workspace, address);
          var unused = jobThreads == 0 ? null : workspace.jobs().startWorker(jobThreads)) {
        StopSignal stop = StopSignal.install();
        WarmUp.start(workspace, stop::received);
        String url = publicUrl == null ? server.url() : publicUrl.toString();
        progress("The store is " + workspace.store().location() + ". Ctrl-C stops the server.");
        print(Map.of("url", url), "The map is at " + url);
        stop.await();
        progress("Stopping once the requests in hand are answered.");
      }
    }
  }

  private Server start(Workspace workspace, Address address) {
    try {
      return Server.start(workspace, address);
    } catch (JavalinException e) {
      String cause = Throwables.getRootCause(e).getMessage();
      throw new FailedException(
          "cannot listen on "
              + host
              + ", port "
              + port
              + " ("
              + cause
              + "): try another --port or --host");
    }
  }
}
