package gadus.cli;

/** A failure that is not the input's fault, and whose message says all there is to say. */
final class FailedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  FailedException(String message) {
    super(message);
  }
}
