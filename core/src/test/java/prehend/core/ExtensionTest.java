package prehend.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import prehend.core.io.DataNode;
import prehend.core.io.InputException;
import prehend.core.io.OutputFiles;

/** Extensions from a folder of one's own. */
public class ExtensionTest {
  @TempDir Path folder;

  /** A kind of extension. */
  public interface Tool extends Extension {
    @Override
    default String name() {
      return "pliers";
    }
  }

  /** One of that kind. */
  public static final class Pliers implements Tool {}

  /** Another with the same name. */
  public static final class Tongs implements Tool {}

  /** One that cannot be made. */
  public static final class Broken implements Tool {
    public Broken() {
      throw new IllegalStateException("rusty");
    }
  }

  @Test
  void oneIsFoundByItsNameInAnyCase() throws IOException {
    assertThat(find("Pliers", "PLIERS")).isInstanceOf(Pliers.class);
  }

  @ParameterizedTest
  @CsvSource({
    "Pliers, plier, box.yaml:2: unknown tool \"plier\". Did you mean \"pliers\"?",
    "Pliers Tongs, pliers, Tongs are both named \"pliers\"",
    "Plier, pliers, ExtensionTest$Plier not found",
    "Broken, pliers, rusty"
  })
  void aMistakeIsAnInputError(String classes, String name, String message) {
    assertThatThrownBy(() -> find(classes, name))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  private Tool find(String classes, String name) throws IOException {
    OutputFiles.write(
        folder.resolve("META-INF/services/" + Tool.class.getName()),
        classes.replaceAll("(\\w+) ?", getClass().getName() + "\\$$1\n"));
    ClassLoader usual = Thread.currentThread().getContextClassLoader();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, usual)) {
      Thread.currentThread().setContextClassLoader(loader);
      DataNode entry = DataNode.parse(Path.of("box.yaml"), "size: 2\ntool: " + name);
      return Extension.namedIn(entry, "tool", Tool.class);
    } finally {
      Thread.currentThread().setContextClassLoader(usual);
    }
  }
}
