package gadus.files.upload;

/** Hears how far an import has come: every 50,000 rows, and at the end of each file. */
@FunctionalInterface
public interface Progress {
  Progress NONE = (file, rowsRead) -> {};

  /** The count of rows is over all files so far. */
  void at(String file, long rowsRead);
}
