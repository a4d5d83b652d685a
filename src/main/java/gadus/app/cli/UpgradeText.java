package gadus.app.cli;

import gadus.app.service.Upgrades;
import java.time.ZoneOffset;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The foot of a run's printed results: what gave them, and what an upgrade changed. */
final class UpgradeText {
  private UpgradeText() {}

  static String of(Upgrades.Results results) {
    String foot = "\n" + results.summary().provenance().text() + "\n";
    Upgrades.Upgrade upgrade = results.upgrade();
    if (upgrade == null) {
      return foot;
    }
    TextTable table = new TextTable("Figure", "Earlier", "Now");
    upgrade
        .changes()
        .forEach(
            c -> table.add(c.title(), amount(c.earlier(), c.unit()), amount(c.now(), c.unit())));
    return "%s\nThese figures differ from those of %tF. %s\n%s"
        .formatted(
            foot,
            upgrade.computedAt().atZone(ZoneOffset.UTC),
            String.join(" ", upgrade.reasons()),
            upgrade.changes().isEmpty() ? "" : table);
  }

  private static String amount(@Nullable Double value, String unit) {
    String form = unit.isEmpty() ? "%.0f%s" : unit.equals("%") ? "%.1f%s" : "%,.0f %s";
    return value == null ? "no data" : String.format(Locale.ROOT, form, value, unit);
  }
}
