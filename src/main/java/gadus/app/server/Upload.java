package gadus.app.server;

import com.google.common.base.Throwables;
import com.google.common.io.ByteStreams;
import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import gadus.app.server.http.Route;
import gadus.builtin.Scratch;
import gadus.files.upload.ImportOptions;
import gadus.files.upload.InputFile;
import gadus.model.BadInputException;
import gadus.model.Limits;
import gadus.store.Store;
import io.javalin.http.Context;
import io.javalin.http.UploadedFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A request's files, in a folder of their own until it is closed, and its import options. */
final class Upload implements AutoCloseable {
  static final String BROKEN = "broken-upload";
  static final String NOT_MULTIPART = "not-multipart";

  private final Path folder = Scratch.folder();
  private final List<InputFile> files = new ArrayList<>();
  private final Map<String, List<String>> fields = new LinkedHashMap<>();

  private Upload() throws IOException {}

  /** Declares what {@link #receive} takes. */
  static Route describe(Route route) {
    route
        .accepts(Route.MULTIPART)
        .query("name", Route.Type.STRING, "A name, in place of the file's");
    ImportOptions.HELP.forEach((name, help) -> route.query(name, Route.Type.STRING, help));
    return route;
  }

  /**
   * Reads the whole request.
   *
   * @param bodyName what to call a body that is itself the file; null when it must be multipart
   */
  static Upload receive(Context ctx, @Nullable String bodyName) throws IOException {
    if (ctx.req().getContentLengthLong() > Limits.UPLOAD_BYTES) {
      throw tooLarge();
    }
    Upload upload = new Upload();
    try {
      if (ctx.isMultipartFormData()) {
        upload.readParts(ctx);
      } else if (bodyName != null) {
        upload.keep(bodyName, ctx.req().getInputStream());
      } else {
        throw new BadInputException(
            NOT_MULTIPART,
            "send the file as multipart/form-data, in the field `file` (curl -F file=@NAME)");
      }
      upload.addFields(ctx.queryParamMap());
      return upload;
    } catch (Exception e) { // Javalin lets Jetty's checked exceptions through undeclared.
      upload.close();
      if (e instanceof FileSystemException || Store.isDiskFull(e)) {
        throw new IOException("cannot keep the upload", e);
      }
      throw explain(e);
    }
  }

  List<InputFile> files() {
    return List.copyOf(files);
  }

  @Nullable String name() {
    return fields.getOrDefault("name", List.of()).stream()
        .filter(name -> !name.isBlank())
        .findFirst()
        .orElse(null);
  }

  ImportOptions options() {
    Map<String, List<String>> options = new LinkedHashMap<>(fields);
    options.remove("name");
    return ImportOptions.parse(options);
  }

  private void readParts(Context ctx) throws IOException {
    Map<String, List<UploadedFile>> parts = ctx.uploadedFileMap();
    if (!parts.keySet().equals(Set.of("file"))) {
      String found = parts.isEmpty() ? "has no file" : "has files in the fields " + parts.keySet();
      throw new BadInputException(
          BROKEN, "the upload " + found + ": send each in the field `file` (curl -F file=@NAME)");
    }
    for (UploadedFile part : parts.getOrDefault("file", List.of())) {
      try (InputStream content = part.content()) {
        String name = part.filename().replaceFirst("(?s).*[/\\\\]", "");
        keep(name.isBlank() ? "upload" : name, content);
      }
    }
    addFields(ctx.formParamMap());
    fields.remove("file");
  }

  /** The user's name for a file never becomes part of a path. */
  private void keep(String name, InputStream content) throws IOException {
    Path path = folder.resolve(Integer.toString(files.size()));
    if (Files.copy(ByteStreams.limit(content, Limits.UPLOAD_BYTES + 1), path)
        > Limits.UPLOAD_BYTES) {
      throw tooLarge();
    }
    files.add(new InputFile(name, path));
  }

  private void addFields(Map<String, List<String>> more) {
    more.forEach(
        (name, values) -> fields.computeIfAbsent(name, key -> new ArrayList<>()).addAll(values));
  }

  private static BadInputException explain(Exception failure) {
    if (failure instanceof BadInputException bad) {
      return bad;
    }
    String cause = String.valueOf(Throwables.getRootCause(failure).getMessage());
    return cause.matches("(?is).*(exceeded|too large|too many).*")
        ? tooLarge()
        : new BadInputException(
            BROKEN,
            "the upload is malformed or was cut short (" + cause + "): send it again",
            failure);
  }

  private static BadInputException tooLarge() {
    return new BadInputException(
        Limits.TOO_LARGE,
        "an upload may hold "
            + (Limits.UPLOAD_BYTES >> 20)
            + " MB in 1,000 parts: zip the files, or use `gadus import`");
  }

  @Override
  public void close() throws IOException {
    MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
  }
}
