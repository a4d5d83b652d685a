package gadus.builtin;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Suppliers;
import com.google.common.hash.HashCode;
import com.google.common.hash.Hashing;
import com.google.common.io.Resources;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.jar.JarEntry;
import java.util.stream.Stream;

/** Short hashes that tell one set of built-in data, or one cod fit, from another. */
public final class Fingerprints {
  private static final String FOLDER = "gis-data/";
  private static final int HEX_DIGITS = 16;

  private static final Supplier<Map<String, String>> FILES =
      Suppliers.memoize(Fingerprints::hashFiles);
  private static final Supplier<String> ALL = Suppliers.memoize(() -> of(FILES.get().toString()));

  private Fingerprints() {}

  /** Of every file in gis-data/ but its notes. */
  public static String builtInData() {
    return ALL.get();
  }

  public static String builtInFit(String name) {
    return Objects.requireNonNull(FILES.get().get("cod/" + name + ".json"), name);
  }

  public static String of(String text) {
    return brief(Hashing.sha256().hashString(text, UTF_8));
  }

  private static Map<String, String> hashFiles() {
    try {
      Map<String, String> hashes = new TreeMap<>();
      for (String name : names()) {
        if (!name.matches(".*(/|\\.md|\\.txt)|changes\\.csv|")) {
          try (InputStream in = GisData.open(name)) {
            hashes.put(name, brief(Hashing.sha256().hashBytes(in.readAllBytes())));
          }
        }
      }
      return hashes;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  private static List<String> names() throws IOException, URISyntaxException {
    URL readme = Resources.getResource(GisData.class, "/" + FOLDER + "README.md");
    if (readme.openConnection() instanceof JarURLConnection jar) {
      return jar.getJarFile().stream()
          .map(JarEntry::getName)
          .filter(name -> name.startsWith(FOLDER))
          .map(name -> name.substring(FOLDER.length()))
          .toList();
    }
    Path folder = Path.of(readme.toURI().resolve("."));
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .filter(Files::isRegularFile)
          .map(file -> folder.relativize(file).toString().replace('\\', '/'))
          .toList();
    }
  }

  private static String brief(HashCode hash) {
    return hash.toString().substring(0, HEX_DIGITS);
  }
}
