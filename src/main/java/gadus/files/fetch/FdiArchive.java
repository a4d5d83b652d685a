package gadus.files.fetch;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import gadus.builtin.Scratch;
import gadus.files.upload.InputFile;
import gadus.model.Words;
import gadus.model.grid.IcesRectangle;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.CSVRecord;

/**
 * The spatial data of the EU's Fisheries Dependent Information: one zip, with tables for the whole
 * world. The wanted years and the domain are cut from it, to keep within an import's limits.
 */
final class FdiArchive {
  static final int LAST_YEAR = 2024;

  private static final String NAME = (LAST_YEAR + 1) + "_FDI_spatial_data.zip";
  private static final Pattern ONE_YEAR = Pattern.compile("_(20\\d\\d)[_.][^/]*$");

  private final Downloader downloader;

  FdiArchive(Downloader downloader) {
    this.downloader = downloader;
  }

  /** The table is "effort" or "landings". */
  List<InputFile> table(String table, List<Integer> years)
      throws IOException, InterruptedException {
    Path archive = downloader.get("/ftp/jrc-opendata/FAD/fdi/" + NAME, NAME, FdiArchive::keepZip);
    List<InputFile> files = new ArrayList<>();
    try (var zip = new ZipFile(archive.toFile(), ISO_8859_1)) {
      for (ZipEntry entry : entries(zip, table)) {
        String name = entry.getName().substring(entry.getName().lastIndexOf('/') + 1);
        Matcher year = ONE_YEAR.matcher(name);
        if (!year.find() || years.contains(Integer.parseInt(year.group(1)))) {
          downloader.say(name + ": taking the rows of the domain");
          Path extract =
              archive.resolveSibling(
                  "%s-%s-%d-%d-%d.csv.gz"
                      .formatted(
                          archive.getFileName(), table, years.get(0), years.size(), files.size()));
          if (cut(zip, entry, years, extract)) {
            files.add(new InputFile(name, extract));
          }
        }
      }
    } catch (UncheckedIOException e) {
      throw new IOException(NAME + " holds a damaged table. Download it again", e);
    }
    return files;
  }

  /** The tables of the 27 states repeat those of the 28, so only one set may be read. */
  private static List<? extends ZipEntry> entries(ZipFile zip, String table) throws IOException {
    List<? extends ZipEntry> all =
        zip.stream()
            .filter(e -> e.getName().toLowerCase(Locale.ROOT).matches("(.*/)?[^/.][^/]*\\.csv"))
            .filter(e -> e.getName().toLowerCase(Locale.ROOT).matches(".*" + table + "[^/]*"))
            .toList();
    if (all.isEmpty()) {
      throw new IOException(
          NAME + " has no CSV file of " + table + ". Download it by hand, and import its tables");
    }
    List<? extends ZipEntry> today =
        all.stream().filter(e -> e.getName().contains("EU27")).toList();
    return today.isEmpty() ? all : today;
  }

  /** False when no row is left. Bytes pass through unchanged, whatever their character set. */
  private static boolean cut(ZipFile zip, ZipEntry entry, List<Integer> years, Path extract)
      throws IOException {
    List<String> wanted = years.stream().map(String::valueOf).toList();
    Path part = Scratch.partialIn(extract.resolveSibling("."));
    boolean any = false;
    try {
      try (var table =
              CSVFormat.RFC4180.parse(
                  new InputStreamReader(zip.getInputStream(entry), ISO_8859_1));
          var out =
              new CSVPrinter(
                  new OutputStreamWriter(
                      new GZIPOutputStream(Files.newOutputStream(part)), ISO_8859_1),
                  CSVFormat.RFC4180)) {
        Iterator<CSVRecord> rows = table.iterator();
        List<String> header =
            rows.hasNext()
                ? rows.next().stream().map(name -> name.replaceAll("[^ -~]|\"", "")).toList()
                : List.of();
        int year = header.stream().map(Words::fold).toList().indexOf("year");
        int rectangle = header.stream().map(Words::fold).toList().indexOf("icesname");
        out.printRecord(header);
        while (rows.hasNext()) {
          CSVRecord row = rows.next();
          if ((!row.isSet(year) || wanted.contains(row.get(year)))
              && (!row.isSet(rectangle) || IcesRectangle.find(row.get(rectangle)).isPresent())) {
            out.printRecord(row.toList());
            any = true;
          }
        }
      }
      Files.move(part, extract, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(part);
    }
    return any;
  }

  private static void keepZip(Path reply, Path kept) throws IOException {
    try {
      new ZipFile(reply.toFile(), ISO_8859_1).close();
    } catch (ZipException e) {
      throw new IOException("the reply is not a whole zip file", e);
    }
    Files.move(reply, kept, StandardCopyOption.REPLACE_EXISTING);
  }
}
