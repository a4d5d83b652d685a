package gadus.scenario.layers;

import gadus.model.cod.CodYear;
import gadus.scenario.engine.CodBaseline;
import gadus.scenario.engine.Run;
import gadus.scenario.question.LayerQuery;
import gadus.scenario.results.Layer;

/** One year of the cod model under the scenario and the baseline, for the cod's layers. */
record CodYears(Run run, CodYear now, CodYear before) {
  static CodYears of(Run run, LayerQuery query) {
    int year = query.year() == null ? run.fishery().lastYear() : run.checked(query.year());
    return new CodYears(run, run.cod().year(year), run.cod().baselineYear(year));
  }

  Layer.Builder start(RectangleLayer layer, String title) {
    CodBaseline cod = run.fishery().cod();
    return layer.start(title + ", " + now.year(), cod.grid(), cod.notes()).note(run.effortNote());
  }
}
