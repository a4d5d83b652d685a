package gadus.files.datasets;

import static gadus.model.data.FleetIds.BEAM_FLATFISH;
import static gadus.model.data.FleetIds.BEAM_SHRIMP;
import static gadus.model.data.FleetIds.DREDGE;
import static gadus.model.data.FleetIds.OTTER_NEPHROPS;
import static gadus.model.data.FleetIds.OTTER_WHITEFISH;
import static gadus.model.data.FleetIds.SEINE;
import static gadus.model.data.FleetIds.STATIC;
import static gadus.model.data.Landings.PELAGIC;

import com.google.common.base.Splitter;
import gadus.builtin.BuiltInFleet;
import gadus.files.tables.Column;
import gadus.files.tables.Header;
import gadus.files.tables.Row;
import gadus.files.upload.ImportOptions;
import gadus.model.Words;
import gadus.model.data.FleetIds;
import gadus.model.data.FleetSet;
import gadus.model.data.Gear;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The fleet of a row, from FAO and STECF codes, métiers, plain words or the user's own mapping. The
 * gear gives the group. The mesh, the target or the regulated class then gives the fleet, and
 * without them the row stays with its group.
 */
final class GearCodes {
  static final Column GEAR =
      new Column(
          "gear",
          "Gear, gear type, gear code, gear group, fsh__FO, fishing category, fishing_category_FO,"
              + " gear category, MetierL4, metier level 4, fleet, LE_GEAR, gear name");
  static final Column METIER =
      new Column(
          "metier",
          "metier level 6, MetierL6, CEmetier6, CLmetier6, metier6, metier, métier, LE_MET, LE_MET_level6,"
              + " FishingActivityCategoryEuropeanLvl6, benthis_met, benthisMet");
  static final Column REGULATED = new Column("regulated_gear", "regulated gear");
  static final Column MESH = new Column("mesh", "mesh_size_range, mesh size, mesh mm, LE_MSZ");
  static final Column TARGET = new Column("target", "target_assemblage, MetierL5");
  static final List<Column> COLUMNS = List.of(GEAR, METIER, REGULATED, MESH, TARGET);

  /** In place of a fleet: a gear that is not known, and one that the user leaves out. */
  static final String UNKNOWN = "";

  static final String LEFT_OUT = "none";

  private static final String BEAM = Gear.BEAM.key();
  private static final String OTTER = Gear.OTTER.key();
  private static final double SHRIMP_MESH_BELOW_MM = 32;
  private static final double WHITEFISH_MESH_FROM_MM = 100;
  private static final Pattern DIGITS = Pattern.compile("\\d{1,4}");
  private static final Pattern METIER_CODE = Pattern.compile("[A-Za-z]{2,3}_[A-Za-z]{3}(_.*)?");

  /** Codes, and then words that give a gear away wherever they stand. The first match counts. */
  private static final List<Map.Entry<String, Pattern>> NAMES =
      List.of(
          // Global Fishing Watch counts the hours that a boat spends near its set gear, and its
          // trawlers may be of any sort. The user must say whether those will do.
          names(
              UNKNOWN,
              "setgillnets|setlonglines|fixedgear|trawlers|.*trawls?(and|or)?seines?(?<!pelagic.{0,20})"),
          names(
              PELAGIC,
              "otm|ptm|tm|ps|ps1|ps2|la|lld|ltl|pel.*|.*(pelagic|midwater|purse|driftinglongline).*"),
          names(BEAM_SHRIMP, "tbc|.*(shrimp.*beam|beam.*shrimp).*"),
          names(BEAM_FLATFISH, "bt1|bt2|.*beam.*(bt1|bt2|flatfish).*|flatfishbeam.*"),
          names(BEAM, "tbb|bt|.*beam.*"),
          names(
              SEINE,
              "sdn|ssc|spr|sv|seines?|.*((bottom|dem|demersal|danish|scottish|pair|anchor)seine|flyshoot).*"),
          names(OTTER_WHITEFISH, "(otter)?tr1|whitefish.*trawl.*"),
          names(OTTER_NEPHROPS, "tbn|(otter)?tr[23]|.*nephrops.*trawl.*"),
          names(
              OTTER, "otb|ott|otp|ot|ptb|.*(otter|(demersal|bottom|twin|multirig)(pair)?trawl).*"),
          names(DREDGE, "drb|drh|drm|hmd|td|.*dredge.*"),
          names(
              STATIC,
              "gns|gnd|gnc|gtr|gtn|gn1?|gt1|lls|ll1?|lhp|lhm|fpo|fpn|fyk|gill|nets|lines|pots?|traps?"
                  + "|.*(static|passive|gillnet|trammel|fixednet|longline|handline|hooks|potsandtraps|creel).*"));

  private final Map<String, String> given = new HashMap<>();
  private final Set<String> fleetNames = new LinkedHashSet<>();
  private final Set<String> notYetMet = new LinkedHashSet<>();
  private final Map<List<String>, String> fleets = new HashMap<>();

  GearCodes(ImportOptions options) {
    BuiltInFleet.fleets().choices().stream().map(FleetSet::key).forEach(fleetNames::add);
    fleetNames.addAll(
        List.of(
            OTTER_WHITEFISH, OTTER_NEPHROPS, BEAM_FLATFISH, BEAM_SHRIMP, SEINE, DREDGE, STATIC));
    for (var pair : options.pairs("gear")) {
      String fleet =
          pair.getValue().toLowerCase(Locale.ROOT).replace(FleetIds.SHRIMP_BEAM, BEAM_SHRIMP);
      if (!fleetNames.contains(fleet) && !fleet.equals(LEFT_OUT)) {
        throw ImportOptions.bad(
            "gear", "must map a code to " + String.join(", ", fleetNames) + " or none");
      }
      given.put(Words.fold(pair.getKey()), fleet);
      notYetMet.add(pair.getKey());
    }
  }

  private static Map.Entry<String, Pattern> names(String fleet, String pattern) {
    return Map.entry(fleet, Pattern.compile(pattern));
  }

  static boolean namedIn(Header header) {
    return Stream.of(GEAR, METIER, REGULATED).anyMatch(header::has);
  }

  /** The codes of the option gear that no row had. */
  Set<String> unmetCodes() {
    return notYetMet;
  }

  /** What the row calls its gear; empty when it does not say. */
  static String name(Row row) {
    return Stream.of(GEAR, METIER, REGULATED)
        .map(row::text)
        .filter(text -> !text.isEmpty())
        .findFirst()
        .orElse("");
  }

  /** Why a row of this gear has no fleet. */
  static String whySkipped(String gear, String fleet) {
    String name = "gear " + Words.quote(gear.toUpperCase(Locale.ROOT));
    if (gear.isEmpty()) {
      return "gear not given";
    }
    return name
        + (fleet.equals(UNKNOWN)
            ? " is not known as one fleet: map it with the option gear"
            : " is not modelled");
  }

  /** A fleet's id, a group's key, {@code PELAGIC}, {@link #LEFT_OUT} or {@link #UNKNOWN}. */
  String fleet(Row row) {
    List<String> cells = new ArrayList<>(COLUMNS.size());
    COLUMNS.forEach(column -> cells.add(row.text(column)));
    // A fleet is named after its main gear, and a métier after the gear that was used.
    if (!cells.get(0).isEmpty()
        && isMetier(cells.get(1))
        && row.header().heading(GEAR).folded().equals("fleet")) {
      cells.set(0, "");
    }
    return fleets.computeIfAbsent(
        cells, c -> fleet(c.get(0), c.get(1), c.get(2), c.get(3), c.get(4)));
  }

  String fleet(String gear) {
    return fleet(gear, "", "", "", "");
  }

  private String fleet(String gear, String metier, String regulated, String mesh, String target) {
    List<String> codes = List.of(gear, metier, regulated);
    String named =
        Stream.concat(codes.stream().map(this::byUser), codes.stream().map(this::byName))
            .filter(fleet -> !fleet.equals(UNKNOWN))
            .findFirst()
            .orElse(UNKNOWN);
    if (!named.equals(BEAM) && !named.equals(OTTER)) {
      return named;
    }
    // A métier such as TBB_CRU_16-31_0_0 is a gear, a target and a mesh.
    List<String> parts =
        codes.stream()
            .filter(GearCodes::isMetier)
            .findFirst()
            .map(Splitter.on('_')::splitToList)
            .orElse(List.of("", ""));
    boolean crustaceans = (target.isEmpty() ? parts.get(1) : target).equalsIgnoreCase("CRU");
    double ownMm = meshMm(mesh);
    double mm = Double.isNaN(ownMm) && parts.size() > 2 ? meshMm(parts.get(2)) : ownMm;
    String byClass =
        Stream.of(regulated, metier)
            .map(this::byName)
            .filter(f -> f.startsWith(named + "_"))
            .findFirst()
            .orElse(named);
    if (named.equals(BEAM)) {
      if (mm < SHRIMP_MESH_BELOW_MM || (crustaceans && Double.isNaN(ownMm))) {
        return BEAM_SHRIMP;
      }
      return mm > 0 || !parts.get(1).isEmpty() || target.equalsIgnoreCase("DEF")
          ? BEAM_FLATFISH
          : byClass;
    }
    if (!byClass.equals(named)) {
      return byClass;
    }
    if (crustaceans || mm < WHITEFISH_MESH_FROM_MM) {
      return OTTER_NEPHROPS;
    }
    return mm > 0 ? OTTER_WHITEFISH : OTTER;
  }

  private String byUser(String code) {
    List<String> parts = isMetier(code) ? Splitter.on('_').splitToList(code) : List.of(code, "");
    for (String key : List.of(code, parts.get(0) + parts.get(1), parts.get(0))) {
      String fleet = given.get(Words.fold(key));
      if (fleet != null) {
        notYetMet.removeIf(name -> Words.fold(name).equals(Words.fold(key)));
        return fleet;
      }
    }
    return UNKNOWN;
  }

  private String byName(String code) {
    if (fleetNames.contains(code.toLowerCase(Locale.ROOT))) {
      return code.toLowerCase(Locale.ROOT);
    }
    String name =
        Words.fold(
            Words.shorten(isMetier(code) ? code.substring(0, code.indexOf('_')) : code, 100));
    return NAMES.stream()
        .filter(entry -> entry.getValue().matcher(name).matches())
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse(UNKNOWN);
  }

  private static boolean isMetier(String gear) {
    return METIER_CODE.matcher(gear).matches();
  }

  /**
   * A size that stands for a mesh, or for a range written as 16-31, 16D32, &lt;16 or &gt;=120. NaN
   * for zero, and for an open range such as &gt;=70 that spans two fleets.
   */
  private static double meshMm(String mesh) {
    int[] sizes =
        DIGITS
            .matcher(mesh.replaceFirst("[.,]\\d+$", ""))
            .results()
            .map(MatchResult::group)
            .mapToInt(Integer::parseInt)
            .toArray();
    if (sizes.length == 0 || mesh.startsWith("-")) {
      return Double.NaN;
    }
    if (mesh.contains(">") || mesh.contains("XX") || mesh.contains("+")) {
      return sizes[0] >= WHITEFISH_MESH_FROM_MM ? sizes[0] : Double.NaN;
    }
    boolean excludesLargest = sizes.length > 1 || mesh.contains("<");
    int largest = sizes[sizes.length - 1];
    return largest > 0 ? largest - (excludesLargest ? 0.5 : 0) : Double.NaN;
  }
}
