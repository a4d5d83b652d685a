package gadus.builtin;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * Temporary files. Each process keeps them in a folder of its own and holds a lock there. The
 * system drops the lock however the process ends, which tells the next one that it may sweep.
 */
public final class Scratch {
  private static final Path ROOT = Path.of(System.getProperty("java.io.tmpdir"));
  private static final String PREFIX = "gadus-scratch-";
  private static final String LOCK = "lock";
  private static final String NOTE = ".elsewhere";
  private static final String PARTIAL = ".partial";

  /** A channel that was collected would drop its lock. */
  private static final List<FileChannel> LOCKS = new ArrayList<>();

  private static @Nullable Path home;

  private Scratch() {}

  /** This process's folder. The first call also sweeps up after processes that have died. */
  public static synchronized Path home() throws IOException {
    // The system's own cleaner may have taken the folder of a server that has long been idle.
    if (home == null || !Files.isDirectory(home)) {
      Path folder = Files.createTempDirectory(ROOT, PREFIX);
      FileChannel lock =
          FileChannel.open(
              folder.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      LOCKS.add(lock);
      lock.lock();
      sweep(folder);
      Runtime.getRuntime().addShutdownHook(new Thread(() -> delete(folder, lock)));
      home = folder;
      // Until this byte is there, nobody tries the lock.
      lock.write(ByteBuffer.allocate(1));
    }
    return home;
  }

  public static Path file(String suffix) throws IOException {
    return Files.createTempFile(home(), "", suffix);
  }

  public static Path folder() throws IOException {
    return Files.createTempDirectory(home(), "");
  }

  /** A file in another folder, so that it can be renamed there once it is whole. */
  public static Path partialIn(Path folder) throws IOException {
    Path note = file(NOTE);
    Path partial = Files.createTempFile(folder.toAbsolutePath(), "gadus-", PARTIAL);
    Files.writeString(note, partial.toString());
    return partial;
  }

  private static void sweep(Path own) throws IOException {
    try (DirectoryStream<Path> folders = Files.newDirectoryStream(ROOT, PREFIX + "*")) {
      for (Path folder : folders) {
        if (!folder.equals(own)) {
          sweepIfAbandoned(folder, own);
        }
      }
    }
  }

  private static void sweepIfAbandoned(Path folder, Path own) {
    try {
      if (Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)
          && Files.getOwner(folder).equals(Files.getOwner(own))) {
        try (FileChannel lock = FileChannel.open(folder.resolve(LOCK), StandardOpenOption.WRITE)) {
          if (lock.size() > 0 && lock.tryLock() != null) {
            delete(folder, lock);
          }
        }
      }
    } catch (IOException e) {
      LoggerFactory.getLogger(Scratch.class).debug("{} is being made or swept", folder, e);
    }
  }

  private static void delete(Path folder, FileChannel lock) {
    // The lock goes last, so that a folder which cannot be emptied now is tried again.
    try {
      try (lock) {
        for (Path entry : MoreFiles.listFiles(folder)) {
          if (entry.toString().endsWith(NOTE) && Files.readString(entry).endsWith(PARTIAL)) {
            Files.deleteIfExists(Path.of(Files.readString(entry)));
          }
          if (!entry.endsWith(LOCK)) {
            MoreFiles.deleteRecursively(entry, RecursiveDeleteOption.ALLOW_INSECURE);
          }
        }
      }
      MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
    } catch (IOException e) {
      LoggerFactory.getLogger(Scratch.class).debug("{} is left for the next start", folder, e);
    }
  }

  /** Sweeps, and sends the libraries' temporary files to this process's folder too. */
  public static void start() {
    try {
      System.setProperty("java.io.tmpdir", home().toString());
    } catch (IOException e) {
      // Most commands need no temporary file, and one that does will report the cause.
      LoggerFactory.getLogger(Scratch.class).debug("No folder can be made in {}", ROOT, e);
    }
  }
}
