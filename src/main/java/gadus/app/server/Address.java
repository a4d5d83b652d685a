package gadus.app.server;

import com.google.common.net.HostAndPort;
import gadus.model.BadInputException;
import java.net.InetAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Where a server listens.
 *
 * @param port 0 for any free one
 * @param publicUrl what users type, when that is a proxy's address or a name of this machine
 */
public record Address(String host, int port, @Nullable URI publicUrl) {
  public Address {
    if (port < 0 || port > 65_535) {
      throw new BadInputException("invalid-address", "--port must be from 0 to 65535");
    }
    if (publicUrl != null
        && (publicUrl.getHost() == null || !publicUrl.toString().matches("https?://[^/?#@]+/?"))) {
      throw new BadInputException(
          "invalid-address",
          "write --public-url as a scheme and a host, with no path: https://gadus.example.org");
    }
  }

  /** Whether other machines can reach the server, directly or through a proxy. */
  public boolean shared() {
    try {
      return publicUrl != null || !InetAddress.getByName(host).isLoopbackAddress();
    } catch (UnknownHostException e) {
      throw new BadInputException(
          "invalid-address", "--host " + host + " is not an address of this machine", e);
    }
  }

  /** As a browser writes it in an Origin header. */
  Optional<String> publicOrigin() {
    return Optional.ofNullable(publicUrl)
        .map(
            url ->
                url.toString()
                    .replaceFirst("/$", "")
                    .replaceFirst("^(https:.*):443$|^(http:.*):80$", "$1$2"));
  }

  String localUrl(int boundPort) {
    String reachable = host.equals("0.0.0.0") || host.equals("::") ? "localhost" : host;
    return "http://" + HostAndPort.fromParts(reachable, boundPort);
  }
}
