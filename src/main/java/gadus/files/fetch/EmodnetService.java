package gadus.files.fetch;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import gadus.files.upload.InputFile;
import gadus.files.upload.Numbers;
import gadus.model.Limits;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Layers of EMODnet Human Activities within the domain, from its WFS, a page at a time. */
final class EmodnetService {
  /** Protected areas follow the coast in great detail, and a page must fit in one import file. */
  private static final int PAGE_FEATURES = 200;

  private static final String QUERY =
      "/wfs?service=WFS&version=2.0.0&request=GetFeature&outputFormat=application/json"
          + "&srsName=EPSG:4326&bbox=-12,48.5,12,62,EPSG:4326&count="
          + PAGE_FEATURES
          + "&typeNames=emodnet:";

  /** Gadus's own mapper would round the positions. */
  private static final ObjectMapper MAPPER = new ObjectMapper();

  /** The total is kept under another name, so that a page does not read as a partial download. */
  @JsonIgnoreProperties(ignoreUnknown = true)
  private record Page(
      @Nullable String type,
      @Nullable Object crs,
      @Nullable List<Object> features,
      @JsonProperty("numberMatched") @Nullable Object numberMatched,
      @Nullable Object total) {}

  private final Downloader downloader;

  EmodnetService(Downloader downloader) {
    this.downloader = downloader;
  }

  List<InputFile> layer(String layer) throws IOException, InterruptedException {
    List<InputFile> files = new ArrayList<>();
    List<Object> previous = List.of();
    for (int start = 0; files.size() < Limits.FILES; ) {
      String name = layer + (start == 0 ? "" : " from " + (start + 1)) + ".geojson";
      Path file =
          downloader.get(
              QUERY + layer + (start == 0 ? "" : "&startIndex=" + start),
              name,
              (reply, kept) -> {
                Page sent = page(reply);
                MAPPER.writeValue(
                    kept.toFile(),
                    new Page(sent.type, sent.crs, sent.features, null, sent.numberMatched));
              });
      Page page = page(file);
      List<Object> features = Objects.requireNonNull(page.features);
      double total = Numbers.plain(String.valueOf(page.total));
      if (features.isEmpty() ? total > start : features.equals(previous)) {
        throw new IOException(
            "EMODnet gave only the first "
                + start
                + " features of "
                + layer
                + ". Nothing was imported");
      }
      if (!features.isEmpty()) {
        files.add(new InputFile(name, file));
      }
      start += features.size();
      previous = features;
      // A server may answer that the total is "unknown".
      if (Double.isNaN(total) ? features.size() != PAGE_FEATURES : start >= total) {
        return files;
      }
    }
    throw new IOException("EMODnet has more pages of " + layer + " than an import may hold");
  }

  private static Page page(Path reply) throws IOException {
    try {
      Page page = MAPPER.readValue(reply.toFile(), Page.class);
      if (page != null && page.features != null) {
        return page;
      }
    } catch (JsonProcessingException e) {
      throw new IOException("the reply is not whole GeoJSON", e);
    }
    throw new IOException("the reply has no list of features");
  }
}
