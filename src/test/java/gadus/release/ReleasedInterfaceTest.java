package gadus.release;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.Streams;
import gadus.Child;
import gadus.app.cli.Cli;
import gadus.app.server.ApiClient.Reply;
import gadus.app.server.TestServer;
import gadus.json.Json;
import gadus.store.TestStores;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A program written against a release's routes, fields, commands and flags keeps working. */
class ReleasedInterfaceTest {
  @TempDir Path folder;
  private final Promises promises = new Promises();

  @ParameterizedTest
  @MethodSource("gadus.release.Release#all")
  void everyCommandAndFlagIsKept(Release release) throws IOException {
    List<String> released = arguments(release.text("commands.txt"));
    assertThat(released).contains("gadus serve --port =", "gadus token create NAME");
    assertThat(arguments(run("reference"))).containsAll(released);
    assertThat(run("--version")).startsWith("Gadus ");
    assertThat(run("serve", "-h")).contains("--port");
  }

  /** Each command with each of its arguments; "=" marks a flag that takes a value. */
  private static List<String> arguments(String reference) {
    List<String> arguments = new ArrayList<>();
    String command = "gadus";
    for (String line : reference.lines().toList()) {
      if (line.matches("#+ gadus .*")) {
        command = line.replaceAll("^#+ | [A-Z\\[].*", "");
        arguments.add(command);
      } else if (line.startsWith("| `")) {
        String label = line.substring(3, line.indexOf('`', 3)).replaceAll("[\\[\\]]", "");
        arguments.add(command + " " + label.replaceFirst(" .*", " ="));
      }
    }
    return arguments;
  }

  @ParameterizedTest
  @MethodSource(Release.ON_EACH_DATABASE)
  void everyRouteAndReplyIsKept(Release release, String database) throws Exception {
    String token = release.stored().at("/tokens/editor").asText();
    try (TestServer api = TestServer.start(release.store(database, folder.resolve("store")))) {
      Replay replay = new Replay(api, "Authorization", "Bearer " + token);
      JsonNode description = api.get("/api/openapi.json", replay.headers).json();
      List<String> broken =
          new Promises.Descriptions(Json.read(release.text("openapi.json")), description).broken();
      for (String line : release.text("replies.jsonl").lines().toList()) {
        JsonNode step = Json.read(line);
        if (database.equals("embedded") || !step.has("once")) {
          JsonNode asked = step.has("command") ? step.get("command") : step.get("request");
          replay.faults(step).stream().limit(8).forEach(fault -> broken.add(asked + ": " + fault));
        }
      }
      // At the assessed level no rectangle is a sink, so the paper's level must show those lists.
      String heavy =
          "{\"years\": 1, \"closures\": [], \"swept_area\": {\"catchability\": \"paper\"},"
              + " \"data\": {\"effort\": \"built-in\", \"survey\": \"built-in\"}}";
      String draft = api.post("/api/drafts", heavy, replay.headers).json().path("id").asText();
      broken.addAll(
          promises.brokenShape(
              Json.read(
                  "{\"/groups[]/sinks[]\": \"string\", \"/groups[]/sinks_baseline[]\": \"string\"}"),
              api.get("/api/scenarios/" + draft + "/results", replay.headers).json()));
      broken.addAll(promises.neverSeen());
      assertThat(String.join("\n", broken)).isEmpty();
    }
  }

  @Test
  void aLostOrRetypedFieldIsSeenAndANewOneIsNot() throws IOException {
    JsonNode shape = Json.read("{\"/a[]/t\": \"null number\", \"/n\": \"integer\"}");
    assertThat(
            promises.brokenShape(shape, Json.read("{\"a\": [{\"t\": 1.0}], \"n\": 1, \"x\": 0}")))
        .isEmpty();
    assertThat(promises.brokenShape(shape, Json.read("{\"a\": [{\"u\": 1.0}], \"n\": 1.0}")))
        .containsExactly("/a[]/t is gone", "/n was [integer] and is [number]");

    Promises alone = new Promises();
    assertThat(alone.brokenShape(shape, Json.read("{\"a\": [], \"n\": 1}"))).isEmpty();
    assertThat(alone.neverSeen()).containsExactly("/a[]/t is in no reply");

    String released = Release.all().get(0).text("openapi.json");
    for (String name : List.of("/api/rectangles", "removed_baseline_pct", "bbox", "revenue")) {
      JsonNode changed = Json.read(released.replace('"' + name + '"', "\"renamed\""));
      assertThat(new Promises.Descriptions(Json.read(released), changed).broken().toString())
          .contains(name);
    }
  }

  private static String run(String... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status = Cli.run(new PrintWriter(out), new PrintWriter(err), args);
    assertThat(status).as("%s: %s", List.of(args), err).isZero();
    return out.toString();
  }

  /** Repeats the recorded requests and commands, in order. */
  private final class Replay {
    private final TestServer api;
    private final String[] headers;
    private String keptId = "";

    Replay(TestServer api, String... headers) {
      this.api = api;
      this.headers = headers;
    }

    List<String> faults(JsonNode step) throws Exception {
      List<Path> files = new ArrayList<>();
      for (var file : step.path("files").properties()) {
        files.add(Files.writeString(folder.resolve(file.getKey()), file.getValue().asText()));
      }
      if (step.has("command")) {
        Stream<String> options =
            Stream.of("--json", TestStores.option(api.workspace().store().location()));
        Stream<String> args =
            Streams.stream(step.get("command"))
                .map(arg -> arg.asText().replace("$folder", folder.toString()));
        String printed = run(Stream.concat(options, args).toArray(String[]::new));
        return promises.brokenShape(step.get("shape"), Json.read(printed));
      }
      Reply reply = send(step, files);
      if (reply.status() != step.get("status").asInt()
          || !reply.header("Content-Type").startsWith(step.get("media_type").asText())
          || (step.has("code") && !step.get("code").equals(reply.json().get("code")))) {
        return List.of(
            "%d %s %.300s".formatted(reply.status(), reply.header("Content-Type"), reply.text()));
      }
      if (step.has("keep")) {
        keptId = reply.json().at(step.get("keep").asText()).asText();
      }
      if (step.has("columns")) {
        String header = reply.text().replace("\uFEFF", "").lines().findFirst().orElseThrow();
        return Streams.stream(step.get("columns"))
            .filter(column -> !List.of(header.split(",")).contains(column.asText()))
            .map(column -> "the column " + column + " is gone")
            .toList();
      }
      return step.has("shape") ? promises.brokenShape(step.get("shape"), reply.json()) : List.of();
    }

    private Reply send(JsonNode step, List<Path> files) throws Exception {
      String[] request = step.get("request").asText().replace("$id", keptId).split(" ", 2);
      if (step.has("wait")) {
        String job = request[1].replace("/result", "");
        Child.await(
            job + " has ended",
            () -> !api.get(job, headers).json().path("state").asText().matches("queued|running"));
      }
      byte[] body = step.has("body") ? step.get("body").toString().getBytes(UTF_8) : new byte[0];
      return files.isEmpty()
          ? api.send(request[0], request[1], body, headers)
          : api.upload(request[1], files, headers);
    }
  }
}
