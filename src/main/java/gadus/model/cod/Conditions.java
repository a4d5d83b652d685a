package gadus.model.cod;

/**
 * The sea in one year, by cell.
 *
 * @param eggDevelopmentPerDay by month and cell; only the months that have eggs are read
 * @param yearClassStrength multiplies the young that settle
 */
@SuppressWarnings("ArrayRecordComponent") // Never leaves the package, and is never compared.
record Conditions(
    double[][] eggDevelopmentPerDay,
    double[] larvalMortalityPerDay,
    double[] capacityT,
    double[] yearClassStrength) {}
