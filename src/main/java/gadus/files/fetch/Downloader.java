package gadus.files.fetch;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import com.google.common.io.ByteStreams;
import gadus.builtin.Scratch;
import gadus.builtin.Version;
import gadus.model.BadInputException;
import gadus.model.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;

/** Fetches one server's replies into a cache folder, trying again after a passing failure. */
public final class Downloader {
  public static final Duration FRESH_FOR = Duration.ofDays(30);

  private static final int ATTEMPTS = 4;
  private static final Duration LONGEST_WAIT = Duration.ofMinutes(2);
  private static final int CONNECT_MILLIS = 30_000;

  /** DATRAS builds a whole reply before it sends the first byte. */
  private static final int SILENCE_MILLIS = 300_000;

  /**
   * Turns a reply into the file that is kept. It throws when the reply is not what was asked for.
   */
  interface Conversion {
    void convert(Path reply, Path kept) throws IOException;
  }

  private final String server;
  private final Path cache;
  private final Duration freshFor;
  private final Duration firstWait;
  private final Consumer<String> progress;

  /**
   * Makes no request yet.
   *
   * @param server a source's own, or a mirror of it
   * @param freshFor how long a cached reply serves
   * @param firstWait before the second attempt; each later wait is twice the one before
   */
  public Downloader(
      String server, Path cache, Duration freshFor, Duration firstWait, Consumer<String> progress) {
    if (!server.matches("https?://[\\w.:\\[\\]-]+(/[\\w./-]*)?")) {
      throw new BadInputException("bad-option", "'" + server + "' is not an http or https address");
    }
    this.server = server.replaceFirst("/$", "");
    this.cache = cache;
    this.freshFor = freshFor;
    this.firstWait = firstWait;
    this.progress = progress;
  }

  /** The mirror that GADUS_FETCH_SERVER names, or else the source's own. */
  public static String usualServer(Source source) {
    return setting("gadus.fetch.server", source.server());
  }

  /** The folder that GADUS_FETCH_CACHE names, or else one in the user's home. */
  public static Path usualCache() {
    return Path.of(setting("gadus.fetch.cache", System.getProperty("user.home") + "/.cache/gadus"));
  }

  private static String setting(String property, String otherwise) {
    String variable = System.getenv(property.toUpperCase(Locale.ROOT).replace('.', '_'));
    return System.getProperty(
        property, variable == null || variable.isBlank() ? otherwise : variable);
  }

  /** Tells the user how far the work has come. */
  public void say(String line) {
    progress.accept(line);
  }

  /** An answer other than 200, or 204 for an empty one. */
  private static final class Refusal extends IOException {
    private static final long serialVersionUID = 1L;

    final boolean passing;
    final Duration retryAfter;

    Refusal(int status, long retryAfterSeconds) {
      super("the server answered " + status);
      passing = status >= 500 || status == 429 || status == 408;
      retryAfter = Duration.ofSeconds(Math.min(retryAfterSeconds, LONGEST_WAIT.toSeconds()));
    }
  }

  /**
   * The cached file. Only a whole, converted reply ever gets its name. An empty one is asked for
   * again the next time.
   */
  Path get(String path, String name, Conversion conversion)
      throws IOException, InterruptedException {
    return get(path, name, conversion, 1);
  }

  /** For a reply that is often empty for good, as are the hauls of a quarter with no survey. */
  Path getEvenIfEmpty(String path, String name, Conversion conversion)
      throws IOException, InterruptedException {
    return get(path, name, conversion, 0);
  }

  private Path get(String path, String name, Conversion conversion, int leastBytes)
      throws IOException, InterruptedException {
    URI address = URI.create(server + path);
    String hash =
        Hashing.sha256().hashString(address.toString(), UTF_8).toString().substring(0, 12);
    Path file = Files.createDirectories(cache).resolve(hash + "-" + name);
    if (!freshFor.isZero()
        && Files.exists(file)
        && Files.size(file) >= leastBytes
        && Files.getLastModifiedTime(file).toInstant().plus(freshFor).isAfter(Instant.now())) {
      progress.accept(name + ": from the cache");
      return file;
    }
    Duration wait = firstWait;
    for (int attempt = 1; ; attempt++) {
      try {
        progress.accept(name + ": downloading");
        download(address, file, conversion);
        return file;
      } catch (IOException e) {
        String cause =
            e.getMessage() == null || e instanceof UnknownHostException
                ? "no connection"
                : e.getMessage();
        if (attempt == ATTEMPTS || (e instanceof Refusal refusal && !refusal.passing)) {
          throw new IOException(
              "could not fetch "
                  + address
                  + ": "
                  + cause
                  + ". Nothing was imported; another try goes on from the cache",
              e);
        }
        Duration pause =
            e instanceof Refusal refusal && refusal.retryAfter.compareTo(wait) > 0
                ? refusal.retryAfter
                : wait;
        progress.accept(name + ": " + cause + "; trying again in " + pause.toSeconds() + " s");
        Thread.sleep(pause.toMillis());
        wait = wait.multipliedBy(2);
      }
    }
  }

  /** HttpURLConnection, because the newer client cannot time out in the middle of a body. */
  private void download(URI address, Path file, Conversion conversion) throws IOException {
    var connection = (HttpURLConnection) address.toURL().openConnection();
    connection.setConnectTimeout(CONNECT_MILLIS);
    connection.setReadTimeout(SILENCE_MILLIS);
    connection.setRequestProperty("User-Agent", "Gadus/" + Version.NUMBER);
    connection.setRequestProperty("Accept", "*/*");
    connection.setRequestProperty("Accept-Encoding", "gzip");
    Path reply = Scratch.partialIn(cache);
    Path kept = Scratch.partialIn(cache);
    try {
      if (connection.getResponseCode() != 200 && connection.getResponseCode() != 204) {
        throw new Refusal(
            connection.getResponseCode(), connection.getHeaderFieldInt("Retry-After", 0));
      }
      save(connection, reply);
      conversion.convert(reply, kept);
      Files.move(kept, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      connection.disconnect();
      Files.deleteIfExists(reply);
      Files.deleteIfExists(kept);
    }
  }

  private static void save(HttpURLConnection connection, Path reply) throws IOException {
    boolean gzip = "gzip".equals(connection.getContentEncoding());
    try (InputStream raw = connection.getInputStream();
        InputStream in = gzip ? new GZIPInputStream(raw) : raw;
        OutputStream out = Files.newOutputStream(reply)) {
      if (ByteStreams.limit(in, Limits.UNPACKED_BYTES).transferTo(out) == Limits.UNPACKED_BYTES) {
        throw new IOException("the reply is larger than an import may be");
      }
    }
  }
}
