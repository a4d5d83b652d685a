package gadus.model.data;

/** The content of one import. It never changes: a new import is a new dataset. */
public sealed interface Dataset
    permits Effort,
        EffortPattern,
        Survey,
        Landings,
        Assessment,
        OceanGrid,
        Seabed,
        TemperatureSeries {}
