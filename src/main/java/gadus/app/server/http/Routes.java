package gadus.app.server.http;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Handler;
import io.javalin.http.HandlerType;
import java.util.ArrayList;
import java.util.List;

/** The server's routes. One that is served is thereby described, so the two cannot drift. */
public final class Routes {
  private final RoutesConfig javalin;
  private final List<Route> served;
  private final String group;

  public Routes(RoutesConfig javalin) {
    this(javalin, new ArrayList<>(), "Server");
  }

  private Routes(RoutesConfig javalin, List<Route> served, String group) {
    this.javalin = javalin;
    this.served = served;
    this.group = group;
  }

  /** The same routes, with those added next listed under a heading. */
  public Routes group(String heading) {
    return new Routes(javalin, served, heading);
  }

  public Route get(String path, String summary) {
    return new Route("GET", path, summary, group, this::serve);
  }

  public Route post(String path, String summary) {
    return new Route("POST", path, summary, group, this::serve);
  }

  public Route put(String path, String summary) {
    return new Route("PUT", path, summary, group, this::serve);
  }

  /** Answers 204 unless told otherwise. */
  public Route delete(String path, String summary) {
    return new Route("DELETE", path, summary, group, this::serve).status(204);
  }

  /** The OpenAPI 3.0 description of every route added so far. */
  public String openApi() {
    return new OpenApi().describe(served);
  }

  private void serve(Route route, Handler handler) {
    served.add(route);
    javalin.addHttpHandler(HandlerType.findOrCreate(route.method), route.path, handler);
    if (route.method.equals("GET")) {
      // Javalin's own answer to HEAD is 200, whether or not the thing exists.
      javalin.head(route.path, handler);
    }
  }
}
