package gadus.model.cod;

/**
 * The sea in one year, by cell.
 *
 * @param eggDevelopmentPerDay by month and cell; only the months that have eggs are read
 * @param yearClassStrength multiplies the young that settle; 1 but in an ensemble
 * @param gearShares the factor on each group's share of cod F
 */
@SuppressWarnings("ArrayRecordComponent") // Never leaves the package, and is never compared.
record Conditions(
    double[][] eggDevelopmentPerDay,
    double[] larvalMortalityPerDay,
    double[] capacityT,
    double[] yearClassStrength,
    double[] gearShares) {}
