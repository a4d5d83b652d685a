/** The Large Fish Indicator and the size spectrum: of a scenario, of a survey, or run alone. */
@NullMarked
package gadus.scenario.indicators;

import org.jspecify.annotations.NullMarked;
