package gadus.files.fetch;

import static java.nio.charset.StandardCharsets.UTF_8;

import gadus.files.upload.InputFile;
import gadus.model.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/**
 * The two ICES services. Their addresses and replies are those that ICES's own R packages use:
 * icesDatras for surveys, and icesFO for the Stock Assessment Graphs download.
 */
public final class IcesServices {
  public static final String DATRAS = "https://datras.ices.dk";
  public static final String ASSESSMENTS = "https://sag.ices.dk";

  private final Downloader downloader;
  private final String server;

  /** The server is one of the two above, or a mirror of it. */
  public IcesServices(Downloader downloader, String server) {
    if (!server.matches("https?://[\\w.:\\[\\]-]+(/[\\w./-]*)?")) {
      throw new BadInputException("bad-option", "'" + server + "' is not an http or https address");
    }
    this.downloader = downloader;
    this.server = server.replaceFirst("/$", "");
  }

  /** The HH, HL and perhaps CA tables of one quarter; none when the survey did not run in it. */
  public List<InputFile> survey(String survey, int year, int quarter, boolean ages)
      throws IOException, InterruptedException {
    if (!survey.matches("[\\w-]{1,30}")) {
      throw new BadInputException(
          "bad-option", "'" + survey + "' is not a DATRAS survey's acronym, such as NS-IBTS");
    }
    List<InputFile> files = new ArrayList<>();
    for (String table : ages ? List.of("HH", "HL", "CA") : List.of("HH", "HL")) {
      String query = "?survey=" + survey + "&year=" + year + "&quarter=" + quarter;
      URI address =
          URI.create(server + "/WebServices/DATRASWebService.asmx/get" + table + "data" + query);
      String name = survey + "_" + year + "_Q" + quarter + "_" + table + ".csv.gz";
      Path file = downloader.get(address, name, IcesServices::xmlToCsv);
      if (Files.size(file) > 0) {
        files.add(new InputFile(name, file));
      } else if (files.isEmpty()) {
        break;
      }
    }
    return files;
  }

  /** Every stock that ICES assessed in a year. */
  public InputFile assessments(int year) throws IOException, InterruptedException {
    String name = "StockAssessmentGraphs_" + year + ".zip";
    URI address = URI.create(server + "/SAG_API/api/SAGDownload?year=" + year);
    return new InputFile(name, downloader.get(address, name, IcesServices::keepZip));
  }

  private static void keepZip(Path reply, Path kept) throws IOException {
    try {
      new ZipFile(reply.toFile()).close();
    } catch (ZipException e) {
      throw new IOException("the reply is not a whole zip file", e);
    }
    Files.move(reply, kept, StandardCopyOption.REPLACE_EXISTING);
  }

  /** The reply is an ArrayOf… element of flat records. With no record, the kept file is empty. */
  private static void xmlToCsv(Path reply, Path kept) throws IOException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    Map<String, Integer> columns = new LinkedHashMap<>();
    List<List<String>> rows = new ArrayList<>();
    try (InputStream in = Files.newInputStream(reply)) {
      XMLStreamReader xml = factory.createXMLStreamReader(in);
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
