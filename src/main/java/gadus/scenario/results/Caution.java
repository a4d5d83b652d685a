package gadus.scenario.results;

import org.jspecify.annotations.Nullable;

/**
 * One of the warnings.
 *
 * @param figure the headline figure whose reading it changes: "measures" (all of them), "value",
 *     "seabed", "cod" or "species". Null for most
 */
public record Caution(String text, @Nullable String figure) {}
