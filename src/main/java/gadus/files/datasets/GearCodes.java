package gadus.files.datasets;

import com.google.common.base.Splitter;
import gadus.files.upload.ImportOptions;
import gadus.model.Words;
import gadus.model.data.Effort;
import gadus.model.data.Gear;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * The fleet of a gear, from FAO and STECF codes, métiers, plain words or the user's own mapping.
 */
final class GearCodes {
  private static final double SHRIMP_MESH_BELOW_MM = 32;
  private static final Pattern DIGITS = Pattern.compile("\\d{1,4}");
  private static final Pattern METIER = Pattern.compile("[A-Za-z]{2,3}_[A-Za-z]{3}(_.*)?");

  /** Seines, nets and lines: the gear that a closure calls "other". */
  private static final List<String> OTHER =
      words(
          "other bottomseines demseine seine sdn ssc spr staticgears static gill gillnet gns gn1"
              + " trammel gtr gt1 longline lls ll1");

  private final Map<String, Optional<String>> fleets = new HashMap<>();

  GearCodes(ImportOptions options) {
    add(Gear.BEAM.key(), "beam beamtrawl beamtrawls beamtrawler beamtrawlers tbb bt bt1 bt2");
    add(Effort.SHRIMP_BEAM, "shrimpbeam shrimpbeamtrawl tbbcru");
    add(
        Gear.OTTER.key(),
        "otter ottertrawl ottertrawls ottertrawler ottertrawlers bottomottertrawl bottomottertrawls"
            + " demersaltrawl demersaltrawls otb ott otp ot ptb tbn tr1 tr2 tr3");
    for (var pair : options.pairs("gear")) {
      String fleet = pair.getValue().toLowerCase(Locale.ROOT);
      if (!words("beam shrimp_beam otter other").contains(fleet)) {
        throw ImportOptions.bad("gear", "must map a code to beam, shrimp_beam, otter or other");
      }
      fleets.put(Words.fold(pair.getKey()), Optional.of(fleet).filter(key -> !key.equals("other")));
    }
  }

  private void add(String fleet, String codes) {
    words(codes).forEach(code -> fleets.put(code, Optional.of(fleet)));
  }

  private static List<String> words(String text) {
    return Splitter.on(' ').splitToList(text);
  }

  /** Empty for a gear with no swept area in the model. The mesh may be empty. */
  Optional<String> fleet(String gear, String mesh) {
    if (isMetier(gear) && !fleets.containsKey(Words.fold(gear))) {
      List<String> parts = Splitter.on('_').splitToList(gear);
      String target = parts.get(0) + parts.get(1);
      return fleet(
          fleets.containsKey(Words.fold(target)) ? target : parts.get(0),
          mesh.isEmpty() && parts.size() > 2 ? parts.get(2) : mesh);
    }
    return fleets
        .getOrDefault(Words.fold(gear), Optional.empty())
        .map(
            fleet ->
                fleet.equals(Gear.BEAM.key()) && isShrimpMesh(mesh) ? Effort.SHRIMP_BEAM : fleet);
  }

  boolean isOther(String gear) {
    String code = Words.fold(isMetier(gear) ? gear.substring(0, gear.indexOf('_')) : gear);
    return fleets.containsKey(code) ? fleets.get(code).isEmpty() : OTHER.contains(code);
  }

  /** Whether the code alone tells shrimpers from flatfish trawlers, as BT2 and a métier do. */
  static boolean impliesMesh(String gear) {
    return isMetier(gear) || List.of("bt1", "bt2").contains(Words.fold(gear));
  }

  private static boolean isMetier(String gear) {
    return METIER.matcher(gear).matches();
  }

  /** A size, or a range written as 16-31, 16D32, &lt;16 or &gt;=120. Zero means not known. */
  private static boolean isShrimpMesh(String mesh) {
    int[] sizes =
        DIGITS
            .matcher(mesh.replaceFirst("[.,]\\d+$", ""))
            .results()
            .map(MatchResult::group)
            .mapToInt(Integer::parseInt)
            .toArray();
    if (sizes.length == 0 || mesh.contains(">") || mesh.contains("XX")) {
      return false;
    }
    int largest = sizes[sizes.length - 1];
    boolean excludesLargest = sizes.length > 1 || mesh.contains("<");
    return largest > 0 && largest < SHRIMP_MESH_BELOW_MM + (excludesLargest ? 1 : 0);
  }
}
