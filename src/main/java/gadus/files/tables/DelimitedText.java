package gadus.files.tables;

import gadus.files.upload.InputFile;
import gadus.files.upload.Text;
import gadus.model.BadInputException;
import gadus.model.Limits;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.ToIntFunction;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.io.input.ProxyReader;

/** CSV and its kin, from the header on. */
record DelimitedText(InputFile file, Charset charset, char delimiter, int linesAboveHeader)
    implements Sheet {
  private static final List<Character> DELIMITERS = List.of(',', ';', '\t', '|');
  private static final int SNIFFED_CHARS = 1 << 16;

  /** Finds the line and the delimiter that together look most like a header. */
  static DelimitedText sniff(InputFile file, Charset charset, ToIntFunction<List<String>> score)
      throws IOException {
    List<String> lines =
        Text.start(file, charset, SNIFFED_CHARS).lines().limit(Table.HEADER_WITHIN_ROWS).toList();
    var best = new DelimitedText(file, charset, ',', 0);
    int bestScore = 0;
    for (int line = 0; line < lines.size() && bestScore < Table.CERTAIN; line++) {
      for (char delimiter : DELIMITERS) {
        int lineScore = score.applyAsInt(split(lines.get(line), delimiter));
        if (lineScore > bestScore) {
          bestScore = lineScore;
          best = new DelimitedText(file, charset, delimiter, line);
        }
      }
    }
    return best;
  }

  private static List<String> split(String line, char delimiter) {
    try (CSVParser parser = CSVParser.parse(line, format(delimiter))) {
      return parser.stream().findFirst().map(CSVRecord::toList).orElse(List.of());
    } catch (IOException | UncheckedIOException openQuote) {
      return List.of();
    }
  }

  private static CSVFormat format(char delimiter) {
    return CSVFormat.RFC4180
        .builder()
        .setDelimiter(delimiter)
        .setIgnoreSurroundingSpaces(true)
        .setTrailingData(true)
        .get();
  }

  @Override
  public String name() {
    return file.name();
  }

  @Override
  public List<String> linesAbove() throws IOException {
    return Text.start(file, charset, SNIFFED_CHARS).lines().limit(linesAboveHeader).toList();
  }

  @Override
  public boolean delimited() {
    return true;
  }

  @Override
  public boolean pointIsUsual() {
    return delimiter != ';';
  }

  @Override
  public void scan(BiPredicate<Long, List<String>> visitor) throws IOException {
    long line = linesAboveHeader + 1L;
    try (BufferedReader text = Text.open(file, charset)) {
      for (int i = 0; i < linesAboveHeader; i++) {
        text.readLine();
      }
      var bounded = new BoundedRows(text, file.name());
      try (CSVParser parser = format(delimiter).parse(bounded)) {
        for (CSVRecord row : parser) {
          if (!visitor.test(line, Arrays.asList(row.values()))) {
            return;
          }
          bounded.startRow();
          line = linesAboveHeader + parser.getCurrentLineNumber() + 1;
        }
      }
    } catch (UncheckedIOException e) {
      throw new BadInputException(
          "bad-row", name() + ", line " + line + ": a quotation mark opens and never closes", e);
    }
  }

  /** Stops a row that never ends before the parser has filled the heap with it. */
  private final class BoundedRows extends ProxyReader {
    /** Commas inside a WKT cell count too, so this is far above the limit on columns. */
    private static final int MOST_DELIMITERS = 2 * Limits.VERTICES_PER_AREA;

    private final String name;
    private long chars;
    private long delimiters;

    BoundedRows(Reader text, String name) {
      super(text);
      this.name = name;
    }

    void startRow() {
      chars = 0;
      delimiters = 0;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      int count = super.read(buffer, offset, length);
      for (int i = 0; i < count; i++) {
        delimiters += buffer[offset + i] == delimiter ? 1 : 0;
      }
      chars += count;
      String advice = "Look for a quotation mark that never closes";
      Limits.check(chars, Limits.LINE_CHARS, name, "characters in one row", advice);
      Limits.check(delimiters, MOST_DELIMITERS, name, "separators in one row", advice);
      return count;
    }
  }
}
