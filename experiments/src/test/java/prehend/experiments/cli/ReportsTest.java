package prehend.experiments.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import prehend.experiments.testing.Invocation;

class ReportsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "bias=0, <b>Success:</b> at the mark, 'look, then drive'",
    "bias=1, <b>Failure:</b> false claim, the referee did not see",
    "trouble=fault, <b>Failure:</b> the rail broke, <td>fault</td>",
    "trouble=throw, <b>Failure:</b> internal error, <td>halt</td>",
    "trouble=give-up --set excuse=<i>, referee found that a success, <td>&lt;i&gt;</td>",
  })
  void everyEndingGetsItsVerdictAndReason(String setting, String verdict, String more) {
    Invocation run = Invocation.of("run slider --seed 1 --set", setting, "--out", folder);
    assertThat(run.err()).isEmpty();
    assertThat(folder.resolve("report.html"))
        .content()
        .contains(verdict, more, "drive joints [m]")
        .doesNotContain("<i>");
  }

  @Test
  void aLogThatIsCutOffAnywhereGivesAPageOrAReason() throws IOException {
    Invocation.of("run slider --out", folder);
    byte[] whole = Files.readAllBytes(folder.resolve("run.mcap"));
    Path cut = folder.resolve("cut.mcap");
    int undecided = 0;
    for (int share = 0; share < 15; share++) {
      Files.write(cut, Arrays.copyOf(whole, whole.length * share / 15));
      Invocation report = Invocation.of("report", cut);
      assertThat(report.err()).doesNotContain("internal error");
      assertThat(report.status()).isIn(0, 2);
      if (report.status() == 0
          && Files.readString(folder.resolve("cut.html")).contains("No verdict")) {
        assertThat(report.err()).contains("cut off");
        undecided++;
      }
    }
    assertThat(undecided).isGreaterThan(5);
  }

  @Test
  void aPageReplacesOnlyAPage() throws IOException {
    Path own = Files.writeString(folder.resolve("report.html"), "<!DOCTYPE html>\nmy notes");
    assertThat(Invocation.of("run slider --out", folder).err()).contains("stays as it is");
    Invocation.of("run slider --seed 2 --out", folder);

    assertThat(own).hasContent("<!DOCTYPE html>\nmy notes");
    assertThat(folder.resolve("report-1.html")).content().contains("seed 2");
    assertThat(folder.resolve("report-2.html")).doesNotExist();
  }

  @Test
  void aRefusedRunLeavesTheEarlierPageWithItsLog() {
    Invocation.of("run slider --seed 2 --out", folder);
    assertThat(Invocation.of("run slider --robot sim:blind --out", folder).status()).isEqualTo(2);
    assertThat(folder.resolve("report.html")).content().contains("seed 2");
  }

  @Test
  void aPartOfARunGetsAPageOfItsOwn() {
    Invocation.of("run slider --out", folder);
    Invocation part = Invocation.of("report --json --from 0.495 --to 0.755", folder);

    assertThat(Path.of(part.json().get("report").asText()))
        .hasFileName("report-part.html")
        .content()
        .contains("shows 0.50 to 0.75 s", "\"slots\":26,", "\"text\":\"drive\"");
    assertThat(folder.resolve("report.html")).content().contains("\"slots\":101,");
    assertThat(Invocation.of("report --from 5", folder).err()).contains("times up to 1 s");
    assertThat(Invocation.of("report --from NaN", folder).status()).isEqualTo(2);
  }

  @Test
  void aModelsPageStaysOutOfTheNextLearningAndOffAUsersFile() throws IOException {
    Invocation.of("collect blocks --transitions 1 --jobs 1 --out", folder.resolve("seen.txt"));
    Path rules = folder.resolve("a.rules");
    assertThat(Invocation.of("learn rules", folder, "--out", rules).status()).isZero();
    Path page = folder.resolve("a.rules.html");
    assertThat(page).content().contains("learned from 1 transition.", "default grab");

    Files.writeString(page, "mine");
    assertThat(Invocation.of("learn rules", folder, "--out", rules).status()).isZero();
    assertThat(page).hasContent("mine");
    assertThat(folder.resolve("a.rules-1.html")).content().contains("default grab");
  }
}
