package gadus.app.server.http;

import com.fasterxml.jackson.annotation.JsonClassDescription;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;

@JsonClassDescription("An error, as in RFC 9457.")
public record Problem(
    String type,
    String title,
    int status,
    @JsonPropertyDescription("The cause, where it is, and what to do.") String detail,
    @JsonPropertyDescription("Stable, for programs.") String code) {}
