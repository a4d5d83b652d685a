package gadus.scenario.results;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A scenario's results, each figure beside its baseline twin.
 *
 * @param year of the figures for species and fleets: the first with the most closures in force
 * @param recordedLandings null with no landings dataset
 * @param keyWarnings those of the warnings that change how these figures should be read
 */
public record Summary(
    String name,
    Provenance provenance,
    CodSummary cod,
    int year,
    List<SpeciesSummary> species,
    List<GroupSummary> groups,
    @JsonUnwrapped FleetSummary fleets,
    SeabedSummary seabed,
    @JsonUnwrapped SiteSummary.Table sites,
    WorseOff worseOff,
    @Nullable LandingsCheck recordedLandings,
    List<ClosureSummary> closures,
    List<ClosureSummary> baselineClosures,
    Origins data,
    List<String> warnings,
    List<String> keyWarnings,
    List<Caution> cautions) {}
