package gadus.model;

/**
 * Input that the user can correct. The message names the file, line, field or position, and what to
 * do. The server answers with a 4xx status and the command line exits with 2.
 */
public final class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String code;

  /** The code is stable, in kebab case: programs may switch on it. */
  public BadInputException(String code, String message) {
    super(message);
    this.code = code;
  }

  public BadInputException(String code, String message, Throwable cause) {
    super(message, cause);
    this.code = code;
  }

  public String code() {
    return code;
  }
}
