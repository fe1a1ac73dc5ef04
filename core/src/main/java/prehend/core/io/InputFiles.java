package prehend.core.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import prehend.core.internal.IoErrors;

/** The one place that reads users' files: it bounds their size and finds their encoding. */
public final class InputFiles {
  private static final int MEBIBYTE = 1 << 20;
  private static final int SNIFFED_BYTES = 256;

  private static final Charset WINDOWS = Charset.forName("windows-1252");

  private InputFiles() {}

  /** A whole file, refused if it is larger than the limit [MiB, under 2048]. */
  public static byte[] readBytes(Path file, int limitMebibytes) {
    if (Files.isDirectory(file)) {
      throw new InputException(file, "this is a folder", "Name a file in it");
    }
    int limit = Math.multiplyExact(limitMebibytes, MEBIBYTE);
    try (InputStream in = Files.newInputStream(file)) {
      if (Files.size(file) <= limit) {
        byte[] bytes = in.readNBytes(limit);
        // A pipe reports no size, so look for more.
        if (in.read() < 0) {
          return bytes;
        }
      }
    } catch (NoSuchFileException e) {
      throw new InputException(file, "there is no such file", "Check the path");
    } catch (IOException e) {
      throw new InputException(
          file, "cannot be read (" + IoErrors.cause(e) + ")", "Check the path and its permissions");
    }
    throw new InputException(
        file,
        "is larger than the limit of " + limitMebibytes + " MiB for its kind",
        "Check that it is the right file, or split it");
  }

  /** A whole text file with {@code \n} line ends, refused if larger than the limit [MiB]. */
  public static String readText(Path file, int limitMebibytes) {
    String text = decode(readBytes(file, limitMebibytes));
    if (text.indexOf('\0') >= 0) {
      throw new InputException(
          file, "this is not a text file", "Check that it is the right file, or save it as UTF-8");
    }
    return text;
  }

  /** What a folder holds, in the order of the names and without hidden entries. */
  public static List<Path> list(Path folder) {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .filter(entry -> !String.valueOf(entry.getFileName()).startsWith("."))
          .sorted()
          .toList();
    } catch (IOException | UncheckedIOException e) {
      throw new InputException(folder, "this folder cannot be listed", "Check its permissions");
    }
  }

  /** A text resource that ships beside a class. */
  public static String readResource(Class<?> owner, String name) {
    try (InputStream in = owner.getResourceAsStream(name)) {
      if (in == null) {
        throw new IllegalArgumentException("no resource " + name + " beside " + owner.getName());
      }
      return decode(in.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Decodes UTF-8 or UTF-16, marked or not, or else Windows-1252; line ends become {@code \n}. */
  public static String decode(byte[] bytes) {
    String text = characters(bytes);
    // DOS tools end a file with Ctrl-Z.
    int end = text.length() - (text.endsWith("\u001A") ? 1 : 0);
    return text.substring(text.startsWith("\uFEFF") ? 1 : 0, end)
        .replace("\r\n", "\n")
        .replace('\r', '\n');
  }

  private static String characters(byte[] bytes) {
    if (startsWith(bytes, 0xFF, 0xFE) || mostlyZero(bytes, 1)) {
      return new String(bytes, StandardCharsets.UTF_16LE);
    }
    if (startsWith(bytes, 0xFE, 0xFF) || mostlyZero(bytes, 0)) {
      return new String(bytes, StandardCharsets.UTF_16BE);
    }
    return utf8(bytes);
  }

  /** A byte that is no UTF-8 is read as Windows-1252, and spoils no other letter. */
  private static String utf8(byte[] bytes) {
    String text = new String(bytes, StandardCharsets.UTF_8);
    if (text.indexOf('\uFFFD') < 0) {
      return text;
    }
    CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    while (decoder.decode(in, out, true).isError()) {
      out.put(new String(new byte[] {in.get()}, WINDOWS));
    }
    return out.flip().toString();
  }

  private static boolean startsWith(byte[] bytes, int first, int second) {
    return bytes.length >= 2 && bytes[0] == (byte) first && bytes[1] == (byte) second;
  }

  /** Latin text in UTF-16 has a zero in every second byte. */
  private static boolean mostlyZero(byte[] bytes, int offset) {
    int pairs = Math.min(bytes.length, SNIFFED_BYTES) / 2;
    int zeros = 0;
    for (int pair = 0; pair < pairs; pair++) {
      zeros += bytes[2 * pair + offset] == 0 ? 1 : 0;
    }
    return 2 * zeros > pairs;
  }
}
