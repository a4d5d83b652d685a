package gadus.app.cli;

import gadus.app.service.Workspace;
import gadus.files.upload.DatasetKind;
import gadus.model.data.Dataset;
import gadus.store.DatasetInfo;
import java.util.Comparator;
import java.util.List;

/** Every import of a kind, chosen or not, oldest first. */
final class StoredData {
  private StoredData() {}

  static List<String> ids(Workspace workspace, DatasetKind kind) {
    return workspace.store().datasets().list().stream()
        .filter(dataset -> dataset.servesAs().equals(kind.key()))
        .sorted(Comparator.comparing(DatasetInfo::createdAt))
        .map(DatasetInfo::id)
        .toList();
  }

  static <T extends Dataset> List<T> all(Workspace workspace, DatasetKind kind, Class<T> type) {
    return ids(workspace, kind).stream().map(workspace.datasets()::load).map(type::cast).toList();
  }
}
