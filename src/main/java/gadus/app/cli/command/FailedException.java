package gadus.app.cli.command;

/** A failure that is not the input's fault, and whose message says all there is to say. */
public final class FailedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public FailedException(String message) {
    super(message);
  }
}
