package gadus.files.fetch;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import com.google.common.io.ByteStreams;
import gadus.builtin.Version;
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
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;

/** Fetches addresses into a cache folder, trying again after a passing failure. */
public final class Downloader {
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

  private final Path cache;
  private final Duration freshFor;
  private final Duration firstWait;
  private final Consumer<String> progress;

  /**
   * Makes no request yet.
   *
   * @param freshFor how long a cached reply serves
   * @param firstWait before the second attempt; each later wait is twice the one before
   */
  public Downloader(Path cache, Duration freshFor, Duration firstWait, Consumer<String> progress) {
    this.cache = cache;
    this.freshFor = freshFor;
    this.firstWait = firstWait;
    this.progress = progress;
  }

  /** An answer other than 200. */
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

  /** The cached file. Only a whole, converted reply ever gets its name. */
  Path get(URI address, String name, Conversion conversion)
      throws IOException, InterruptedException {
    String hash =
        Hashing.sha256().hashString(address.toString(), UTF_8).toString().substring(0, 12);
    Path file = Files.createDirectories(cache).resolve(hash + "-" + name);
    if (!freshFor.isZero()
        && Files.exists(file)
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
                  + ". Nothing was imported; the same command goes on from the cache",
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
    Path reply = Files.createTempFile(cache, "reply", ".part");
    Path kept = Files.createTempFile(cache, "kept", ".part");
    try {
      if (connection.getResponseCode() != 200) {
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
      if (ByteStreams.limit(in, Limits.UPLOAD_BYTES).transferTo(out) == Limits.UPLOAD_BYTES) {
        throw new IOException("the reply is larger than an import may be");
      }
    }
  }
}
