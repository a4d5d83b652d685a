package gadus.files.exports;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import gadus.builtin.Scratch;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;

/** A temporary file that is written and then read, and is gone once it is closed. */
final class Spool implements Closeable {
  private final FileChannel file =
      FileChannel.open(Scratch.file(".export"), READ, WRITE, DELETE_ON_CLOSE);

  Spool() throws IOException {}

  /** It appends, and has no buffer. Closing it closes the spool. */
  OutputStream output() {
    return Channels.newOutputStream(file);
  }

  long size() throws IOException {
    return file.size();
  }

  /** Closing it closes the spool. */
  InputStream from(long position) throws IOException {
    return Channels.newInputStream(file.position(position));
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
