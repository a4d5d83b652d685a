package gadus.store;

import com.google.common.io.BaseEncoding;
import java.security.SecureRandom;

/** Random names that say what they name, such as {@code closure-k3vq7m2xab}. */
final class Ids {
  private static final SecureRandom RANDOM = new SecureRandom();

  private Ids() {}

  static String next(String prefix) {
    return prefix + "-" + letters(12);
  }

  /** Five random bits a letter. */
  static String letters(int count) {
    byte[] bytes = new byte[count];
    RANDOM.nextBytes(bytes);
    return BaseEncoding.base32().lowerCase().encode(bytes).substring(0, count);
  }
}
