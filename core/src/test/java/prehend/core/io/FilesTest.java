package prehend.core.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class FilesTest {
  @TempDir Path folder;

  @Test
  void textReadsAlikeInEveryCommonEncoding() {
    String text = "Größe €\r\nb\rc\n";
    for (String encoding : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252")) {
      String mark = encoding.startsWith("UTF") ? "\uFEFF" : "";
      for (String saved : List.of(text, mark + text)) {
        assertThat(InputFiles.decode(saved.getBytes(Charset.forName(encoding))))
            .isEqualTo("Größe €\nb\nc\n");
      }
    }
  }

  @Test
  void whatCannotBeReadSaysWhy() {
    Path file = folder.resolve("a");
    assertThatThrownBy(() -> InputFiles.readText(file, 1)).hasMessageContaining("no such file");
    assertThatThrownBy(() -> InputFiles.readText(folder, 1)).hasMessageContaining("folder");
    OutputFiles.write(file, new byte[1 << 20]);
    assertThatThrownBy(() -> InputFiles.readText(file, 1)).hasMessageContaining("not a text file");
    OutputFiles.write(file, new byte[(1 << 20) + 1]);
    assertThatThrownBy(() -> InputFiles.readBytes(file, 1)).hasMessageContaining("limit of 1 MiB");
  }

  @Test
  void writingMakesFoldersLeavesNoDraftAndTakesTheLongestName() {
    Path file = folder.resolve("new").resolve("a".repeat(255));
    OutputFiles.write(file, "old");
    OutputFiles.write(file, "new");
    assertThatThrownBy(() -> OutputFiles.write(file.resolve("below"), "x"))
        .isInstanceOf(InputException.class);
    assertThat(file).hasContent("new");
    assertThat(folder.resolve("new").toFile().list()).hasSize(1);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void replacingAFileKeepsItsPermissionsAndLinks() throws IOException {
    Path file = Files.writeString(folder.resolve("private"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
    OutputFiles.write(Files.createSymbolicLink(folder.resolve("link"), file), "new");
    assertThat(file).hasContent("new");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-------");
  }

  @Test
  void aPlaceIsCheckedWithoutATrace() {
    OutputFiles.requireWritable(folder.resolve("new/deep/file"));
    assertThat(folder).isEmptyDirectory();
    Path file = folder.resolve("a");
    OutputFiles.write(file, "old");
    OutputFiles.requireWritable(file);
    assertThat(file).hasContent("old");
    assertThatThrownBy(() -> OutputFiles.requireWritable(file.resolve("b/c")))
        .hasMessageContaining("is a file, not a folder");
    assertThatThrownBy(() -> OutputFiles.requireWritable(folder))
        .hasMessageContaining("this is a folder");
  }

  @Test
  void oneStrayByteSpoilsNoOtherLetter() {
    byte[] bytes = "\uFEFFx [µm], ?, N·m, ?".getBytes(StandardCharsets.UTF_8);
    bytes[12] = (byte) 0xE9;
    bytes[bytes.length - 1] = (byte) 0xE4;
    assertThat(InputFiles.decode(bytes)).isEqualTo("x [µm], é, N·m, ä");
  }
}
