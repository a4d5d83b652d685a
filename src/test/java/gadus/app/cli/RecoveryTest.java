package gadus.app.cli;

import static gadus.app.cli.CliTest.run;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import gadus.Child;
import gadus.Main;
import gadus.app.server.ApiClient;
import gadus.json.Json;
import gadus.store.TestStores;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Slips and accidents: a mistyped store, a full disk, a killed process. */
class RecoveryTest {
  @TempDir Path folder;

  @Test
  void commandsThatOnlyReadRefuseAStoreThatIsNotThere() throws IOException {
    Path backup = Files.writeString(folder.resolve("good.zip"), "as it was");
    String mistyped = "--data=" + folder.resolve("mistyped");
    for (String command : List.of("datasets", "closures", "token list", "token revoke x")) {
      assertThat(run(2, (command + " " + mistyped).split(" ", command.split(" ").length + 1)).err())
          .contains("no store at", "mistyped");
    }
    run(2, "backup", backup.toString(), mistyped);
    run(2, "backup", backup.toString(), "--data=" + folder);
    assertThat(folder.toFile().list()).containsOnly("good.zip");
    run(2, "backup", backup.toString(), TestStores.option(TestStores.postgis()));
    assertThat(backup).hasContent("as it was");
  }

  @Test
  void aFullDiskIsNamedAndRecoveredFromAndAKilledServerIsSweptUpAfter() throws Exception {
    assumeTrue(Files.exists(Path.of("/usr/bin/prlimit")), "prlimit stands in for a full disk");
    Path temporary = Files.createDirectory(folder.resolve("tmp"));
    List<String> java = List.of("-XX:TieredStopAtLevel=1", "-Djava.io.tmpdir=" + temporary);
    Path effort =
        Files.writeString(folder.resolve("e.csv"), "Gear,Year,ICESrect,Hours\nBeam,2010,38F2,10\n");
    String data = "--data=" + folder.resolve("store");
    try (Child server = new Child(java, Main.class, "serve", "--json", "--port=0", data)) {
      ApiClient api = new ApiClient(Json.read(server.readLine()).get("url").asText());
      api.upload("/api/datasets/effort", effort).expect(201);

      limitFileSize(server, "4096");
      assertThat(api.upload("/api/datasets/effort", effort).expect(507).json().get("code").asText())
          .isEqualTo("disk-full");
      limitFileSize(server, "unlimited");
      Child.await("it has recovered", () -> api.get("/api/health").status() == 200);
      api.upload("/api/datasets/effort", effort).expect(201);
      assertThat(api.get("/api/datasets").json().get("datasets")).hasSize(2);

      Path scratch = temporary.resolve(temporary.toFile().list()[0]);
      Path partial = Files.writeString(folder.resolve("gadus-1.partial"), "half a backup");
      Files.writeString(scratch.resolve("1.elsewhere"), partial.toString());
      assertThat(new Child(java, Main.class, "--version").exitStatus()).isZero();
      assertThat(partial).as("a live server's file").exists();
      server.kill();
      assertThat(new Child(java, Main.class, "--version").exitStatus()).isZero();
      assertThat(temporary).isEmptyDirectory();
      assertThat(partial).doesNotExist();
    }
  }

  private static void limitFileSize(Child child, String bytes) throws Exception {
    var prlimit = new ProcessBuilder("prlimit", "--pid=" + child.pid(), "--fsize=" + bytes + ":");
    assertThat(prlimit.inheritIO().start().waitFor()).isZero();
  }

  @Test
  void noPasswordReachesTheLog() {
    var log = new ByteArrayOutputStream();
    var filtered = new PrintStream(new SecretFilter(log), true, UTF_8);
    filtered.print("Unknown option: '--databse=jdbc:postgresql://db?user=å&pass");
    filtered.println("word=two words&ssl=true'");
    filtered.println("postgres://me:s3cr@t@db:5432/x, and http://127.0.0.1:7070/");
    assertThat(log.toString(UTF_8).lines())
        .containsExactly(
            "Unknown option: '--databse=jdbc:postgresql://db?user=å&password=***&ssl=true'",
            "postgres://me:***@db:5432/x, and http://127.0.0.1:7070/");
    String url = "jdbc:postgresql://localhost?password=s3cret";
    assertThat(run(1, "datasets", "--debug", "--database", url).err()).doesNotContain("s3cret");
    assertThat(run(2, "datasets", "--data", url).err()).doesNotContain("s3cret");
  }
}
