package gadus.files.fetch;

import static java.nio.charset.StandardCharsets.UTF_8;

import gadus.files.upload.InputFile;
import gadus.files.upload.Xml;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** ICES's trawl surveys, asked as its R package icesDatras asks. */
final class DatrasService {
  private final Downloader downloader;

  DatrasService(Downloader downloader) {
    this.downloader = downloader;
  }

  /** The HH, HL and perhaps CA tables of each quarter in which the survey ran. */
  List<InputFile> hauls(String survey, List<Integer> years, List<Integer> quarters, boolean ages)
      throws IOException, InterruptedException {
    List<InputFile> files = new ArrayList<>();
    for (int year : years) {
      downloader.say("%d (%d of %d)".formatted(year, years.indexOf(year) + 1, years.size()));
      int before = files.size();
      for (int quarter : quarters) {
        files.addAll(quarter(survey, year, quarter, ages));
      }
      if (files.size() == before) {
        downloader.say("DATRAS has no " + survey + " hauls for " + year);
      }
    }
    return files;
  }

  private List<InputFile> quarter(String survey, int year, int quarter, boolean ages)
      throws IOException, InterruptedException {
    List<InputFile> files = new ArrayList<>();
    for (String table : ages ? List.of("HH", "HL", "CA") : List.of("HH", "HL")) {
      String path =
          "/WebServices/DATRASWebService.asmx/get%sdata?survey=%s&year=%d&quarter=%d"
              .formatted(table, survey, year, quarter);
      String name = survey + "_" + year + "_Q" + quarter + "_" + table + ".csv.gz";
      Path file =
          table.equals("HL")
              ? downloader.get(path, name, DatrasService::catches)
              : downloader.getEvenIfEmpty(path, name, DatrasService::xmlToCsv);
      if (Files.size(file) > 0) {
        files.add(new InputFile(name, file));
      } else if (files.isEmpty()) {
        break;
      }
    }
    return files;
  }

  private static void catches(Path reply, Path kept) throws IOException {
    xmlToCsv(reply, kept);
    if (Files.size(kept) == 0) {
      throw new IOException("DATRAS has hauls for this quarter, but sent none of their catches");
    }
  }

  /** The reply is an ArrayOf… element of flat records. With no record, the kept file is empty. */
  private static void xmlToCsv(Path reply, Path kept) throws IOException {
    Map<String, Integer> columns = new LinkedHashMap<>();
    List<List<String>> rows = new ArrayList<>();
    try (InputStream in = Files.newInputStream(reply)) {
      XMLStreamReader xml = Xml.factory().createXMLStreamReader(in);
      xml.nextTag();
      if (!xml.getLocalName().startsWith("ArrayOf")) {
        throw new XMLStreamException("its root is " + xml.getLocalName());
      }
      while (xml.nextTag() == XMLStreamConstants.START_ELEMENT) {
        List<String> row = new ArrayList<>();
        // A field with no value may be left out, so each is placed by its name.
        while (xml.nextTag() == XMLStreamConstants.START_ELEMENT) {
          columns.putIfAbsent(xml.getLocalName(), columns.size());
          padded(row, columns.size())
              .set(
                  columns.getOrDefault(xml.getLocalName(), 0),
                  xml.getElementText().strip().intern());
        }
        rows.add(row);
      }
    } catch (XMLStreamException e) {
      throw new IOException("the reply is not a whole DATRAS table", e);
    }
    if (!rows.isEmpty()) {
      try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(kept));
          var csv = new CSVPrinter(new OutputStreamWriter(out, UTF_8), CSVFormat.RFC4180)) {
        csv.printRecord(columns.keySet());
        for (List<String> row : rows) {
          csv.printRecord(padded(row, columns.size()));
        }
      }
    }
  }

  private static List<String> padded(List<String> row, int width) {
    while (row.size() < width) {
      row.add("");
    }
    return row;
  }
}
