package gadus.store;

/** The store could not be opened. The message says where it is and why, with no password. */
public final class StoreUnavailableException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  StoreUnavailableException(StoreLocation location, Throwable cause) {
    super(
        "cannot open the store at "
            + location
            + ": "
            + reason(cause).lines().findFirst().orElse(""),
        cause);
  }

  private static String reason(Throwable failure) {
    Throwable cause = failure.getCause();
    if (failure instanceof java.sql.SQLException || cause == null) {
      return failure instanceof java.io.IOException
          ? failure.toString()
          : String.valueOf(failure.getMessage());
    }
    return reason(cause);
  }
}
