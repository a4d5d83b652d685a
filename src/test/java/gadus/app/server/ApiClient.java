package gadus.app.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.ObjectArrays;
import gadus.json.Json;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;

/**
 * Talks to a server that a test or a benchmark has started. Headers are names and values in turn.
 */
public class ApiClient {
  private static final String BOUNDARY = "gadus-test-boundary";

  private final HttpClient http =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();
  private final String url;

  public ApiClient(String url) {
    this.url = url;
  }

  public static final class Reply {
    private final HttpResponse<byte[]> response;

    private Reply(HttpResponse<byte[]> response) {
      this.response = response;
    }

    public int status() {
      return response.statusCode();
    }

    public byte[] bytes() {
      return response.body();
    }

    public String text() {
      return new String(bytes(), UTF_8);
    }

    public JsonNode json() {
      return Json.read(text());
    }

    public HttpHeaders headers() {
      return response.headers();
    }

    /** Empty when it is absent. */
    public String header(String name) {
      return headers().firstValue(name).orElse("");
    }

    /** Fails, showing the body, on any other status. */
    public Reply expect(int status) {
      if (status() != status) {
        throw new AssertionError(
            response.request() + " gave " + status() + ", not " + status + ": " + text());
      }
      return this;
    }
  }

  /** A GeoJSON polygon. */
  public static String box(double west, double south, double east, double north) {
    return String.format(
        Locale.ROOT,
        "{\"type\": \"Polygon\", \"coordinates\": [[[%1$f, %2$f], [%3$f, %2$f], [%3$f, %4$f], [%1$f, %4$f], [%1$f, %2$f]]]}",
        west,
        south,
        east,
        north);
  }

  /** A scenario that closes one geometry. */
  public static String closing(String geometry) {
    return "{\"closures\": [{\"geometry\": " + geometry + "}]}";
  }

  /** With no slash at the end. */
  public String url() {
    return url;
  }

  public Reply get(String path, String... headers) {
    return send("GET", path, new byte[0], headers);
  }

  public Reply post(String path, String json, String... headers) {
    return send("POST", path, json.getBytes(UTF_8), headers);
  }

  public Reply put(String path, String json, String... headers) {
    return send("PUT", path, json.getBytes(UTF_8), headers);
  }

  public Reply delete(String path, String... headers) {
    return send("DELETE", path, new byte[0], headers);
  }

  /** Posts what a route creates, and returns its id. */
  public String create(String path, String json) {
    return post(path, json).expect(201).json().path("id").asText();
  }

  public Reply upload(String path, Path... files) throws IOException {
    return upload(path, List.of(files));
  }

  public Reply upload(String path, List<Path> files, String... headers) throws IOException {
    var body = new ByteArrayOutputStream();
    for (Path file : files) {
      String head =
          "--%s\r\nContent-Disposition: form-data; name=\"file\"; filename=\"%s\"\r\n\r\n";
      body.writeBytes(head.formatted(BOUNDARY, file.getFileName()).getBytes(UTF_8));
      body.writeBytes(Files.readAllBytes(file));
      body.writeBytes("\r\n".getBytes(UTF_8));
    }
    body.writeBytes(("--" + BOUNDARY + "--\r\n").getBytes(UTF_8));
    String[] form = {"Content-Type", "multipart/form-data; boundary=" + BOUNDARY};
    return send("POST", path, body.toByteArray(), ObjectArrays.concat(form, headers, String.class));
  }

  public Reply send(String method, String path, byte[] body, String... headers) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(url + path))
            .timeout(Duration.ofMinutes(2))
            .method(method, HttpRequest.BodyPublishers.ofByteArray(body))
            .header("Content-Type", "application/json");
    for (int i = 0; i < headers.length; i += 2) {
      request.setHeader(headers[i], headers[i + 1]);
    }
    try {
      return new Reply(http.send(request.build(), HttpResponse.BodyHandlers.ofByteArray()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }
}
