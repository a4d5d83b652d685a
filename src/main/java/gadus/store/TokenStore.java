package gadus.store;

import com.fasterxml.jackson.annotation.JsonValue;
import com.google.common.hash.Hashing;
import gadus.model.BadInputException;
import java.nio.charset.StandardCharsets;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jdbi.v3.core.statement.StatementContext;

/** Access tokens. Each is 200 random bits, so a plain hash of it cannot be searched backwards. */
public final class TokenStore {
  private final Database database;

  TokenStore(Database database) {
    this.database = database;
  }

  public enum Role {
    /** May read everything. */
    VIEWER,
    /** May also store, change, delete and start jobs. */
    EDITOR;

    @JsonValue
    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Whose a token is. */
  public record Holder(String name, Role role, Instant createdAt) {}

  /** Returns the token, which cannot be read again. */
  public String create(String name, Role role) {
    if (!name.matches("[\\p{L}\\p{N}][\\p{L}\\p{N} ._@-]{0,79}")) {
      throw new BadInputException(
          "invalid-token-name", "a token's name is up to 80 letters, digits, spaces and . _ @ -");
    }
    String token = "gadus_" + Ids.letters(40);
    database.write(
        transaction -> {
          Database.lock(transaction);
          if (list().stream().anyMatch(holder -> holder.name().equals(name))) {
            throw new BadInputException(
                Refusals.IN_USE, "there is already a token named '" + name + "': revoke it first");
          }
          transaction.execute(
              "INSERT INTO tokens (name, role, sha256, created_at) VALUES (?, ?, ?, ?)",
              name,
              role.key(),
              hash(token),
              Database.now());
        });
    return token;
  }

  public Optional<Holder> holder(String token) {
    return database.find(TokenStore::holder, "SELECT * FROM tokens WHERE sha256 = ?", hash(token));
  }

  /** Oldest first. */
  public List<Holder> list() {
    return database.list(TokenStore::holder, "SELECT * FROM tokens ORDER BY created_at");
  }

  public void revoke(String name) {
    if (database.execute("DELETE FROM tokens WHERE name = ?", name) == 0) {
      throw Refusals.notFound("token named", name);
    }
  }

  private static Holder holder(ResultSet row, StatementContext context) throws SQLException {
    return new Holder(
        row.getString("name"),
        Role.valueOf(row.getString("role").toUpperCase(Locale.ROOT)),
        Database.instant(row, "created_at"));
  }

  private static String hash(String token) {
    return Hashing.sha256().hashString(token, StandardCharsets.UTF_8).toString();
  }
}
