package gadus.files.upload;

import gadus.builtin.Scratch;
import gadus.model.BadInputException;
import gadus.model.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.FileUtils;
import org.jspecify.annotations.Nullable;

/**
 * The files of an import, with zip and gzip archives opened into a scratch folder. Entries are
 * written under serial numbers, never under their own names, so none can leave the folder.
 */
public final class Unpacked implements AutoCloseable {
  private static final long ALWAYS_ALLOWED_BYTES = 32L << 20;

  private final List<InputFile> files = new ArrayList<>();
  private final Set<InputFile> fromZip = new HashSet<>();
  private final Set<InputFile> workbooks = new HashSet<>();
  private @Nullable Path folder;
  private long packedBytes;
  private long unpackedBytes;
  private int serial;

  private Unpacked() {}

  public static Unpacked of(List<InputFile> given) {
    if (given.isEmpty()) {
      throw new BadInputException("no-file", "No file was given");
    }
    var unpacked = new Unpacked();
    try {
      given.forEach(unpacked::addGiven);
      return unpacked;
    } catch (RuntimeException e) {
      unpacked.close();
      throw e;
    }
  }

  public List<InputFile> files() {
    return files;
  }

  /** Whether the file only came along in a zip, so that it may be a disclaimer and no data. */
  public boolean cameInZip(InputFile file) {
    return fromZip.contains(file);
  }

  public boolean isWorkbook(InputFile file) {
    return workbooks.contains(file);
  }

  private void addGiven(InputFile file) {
    if (!Files.isRegularFile(file.path())) {
      throw file.problem(
          "no-file",
          Files.isDirectory(file.path())
              ? "this is a folder. Name the files in it"
              : "there is no such file");
    }
    long bytes = file.path().toFile().length();
    if (bytes == 0 && !file.extension().equals("cpg")) {
      throw file.problem("empty-file", "the file is empty");
    }
    packedBytes += bytes;
    add(file, 0, false);
  }

  private void add(InputFile file, int depth, boolean inZip) {
    try {
      byte[] head = Text.head(file, 4);
      boolean gzip = Text.startsWith(head, 0x1F, 0x8B);
      if (!gzip
          && !Text.startsWith(head, 'P', 'K', 3, 4)
          && !Text.startsWith(head, 'P', 'K', 5, 6)) {
        keep(file, inZip);
        return;
      }
      Limits.check(
          depth + 1L, Limits.ARCHIVE_DEPTH, file.name(), "levels of archives", "Unpack it first");
      if (gzip) {
        String name = file.extension().equals("gz") ? file.withoutExtension() : file.name();
        try (InputStream raw = Files.newInputStream(file.path());
            InputStream in = new GZIPInputStream(raw, 1 << 16)) {
          add(extract(name, in), depth + 1, inZip);
        }
      } else {
        addZip(file, depth, inZip);
      }
    } catch (IOException | IllegalArgumentException e) {
      throw file.unreadable("an archive", e);
    }
  }

  private void keep(InputFile file, boolean inZip) {
    files.add(file);
    if (inZip) {
      fromZip.add(file);
    }
  }

  private void addZip(InputFile file, int depth, boolean inZip) throws IOException {
    // A name that is not flagged as UTF-8 is in the DOS code page, unless it decodes as UTF-8.
    try (ZipFile zip = ZipFile.builder().setPath(file.path()).setCharset("IBM437").get()) {
      boolean workbook = zip.getEntry("xl/workbook.xml") != null;
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        String name = Text.decode(entry.getRawName(), entry.getName()).replace('\\', '/');
        if (entry.isDirectory() || name.contains("__MACOSX/") || name.matches("(.*/)?\\.[^/]*")) {
          continue;
        }
        if (entry.getGeneralPurposeBit().usesEncryption()) {
          throw file.problem("unreadable-file", "the zip has a password. Unpack it first");
        }
        try (var in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
          InputFile member = extract(file.name() + "/" + name, in);
          if (in.getChecksum().getValue() != entry.getCrc()) {
            throw new IOException(name + " fails its checksum");
          }
          // A workbook's parts are unpacked only to hold them to the limits.
          if (!workbook) {
            add(member, depth + 1, true);
          }
        }
      }
      if (workbook) {
        workbooks.add(file);
        keep(file, inZip);
      }
    }
  }

  private InputFile extract(String name, InputStream in) throws IOException {
    Limits.check(++serial, Limits.FILES, name + ": the import", "files", "Split it");
    if (folder == null) {
      folder = Scratch.folder();
    }
    Path path = folder.resolve(Integer.toString(serial));
    long limit =
        Math.min(
            Limits.UNPACKED_BYTES,
            Math.max(ALWAYS_ALLOWED_BYTES, packedBytes * Limits.PACKING_RATIO));
    try (OutputStream out = Files.newOutputStream(path)) {
      byte[] buffer = new byte[1 << 16];
      for (int bytes = in.read(buffer); bytes >= 0; bytes = in.read(buffer)) {
        unpackedBytes += bytes;
        Limits.check(unpackedBytes, limit, name, "bytes when unpacked", "Unpack or split it");
        out.write(buffer, 0, bytes);
      }
    }
    return new InputFile(name, path);
  }

  @Override
  public void close() {
    try {
      if (folder != null) {
        FileUtils.deleteDirectory(folder.toFile());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
