package prehend.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import prehend.core.io.InputFiles;

/** The manual's Java comes from code that runs. A blank line in a block may stand for a gap. */
class DocSnippetsTest {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^ *```java\n(.*?)^ *```");

  @Test
  void everyParagraphOfJavaStandsInAnExampleOrATest() throws IOException {
    List<String> sources =
        files("(examples/src|(\\w+/){1,2}src/test)/.*\\.java").stream()
            .map(file -> bare(text(file)))
            .toList();
    List<String> strays = new ArrayList<>();
    int paragraphs = 0;
    for (Path page : files("(docs/.*|README)\\.md")) {
      for (Matcher block = BLOCK.matcher(text(page)); block.find(); ) {
        for (String paragraph : block.group(1).split("\n\n", -1)) {
          paragraphs++;
          String code = bare(paragraph);
          if (sources.stream().noneMatch(source -> source.contains(code))) {
            strays.add(page + ":\n" + paragraph);
          }
        }
      }
    }
    assertThat(paragraphs).isPositive();
    assertThat(strays).isEmpty();
  }

  private static String bare(String code) {
    return code.replaceAll("(?m)(^| )// .*", "").replaceAll("\\s+", "");
  }

  private static String text(Path file) {
    return InputFiles.readText(Outside.checkout().resolve(file), 1);
  }

  private static List<Path> files(String pattern) throws IOException {
    try (Stream<Path> all = Files.walk(Outside.checkout())) {
      return all.map(Outside.checkout()::relativize)
          .filter(file -> file.toString().replace('\\', '/').matches(pattern))
          .toList();
    }
  }
}
