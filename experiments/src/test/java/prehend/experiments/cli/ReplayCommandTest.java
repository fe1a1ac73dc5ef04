package prehend.experiments.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import prehend.core.io.InputFiles;
import prehend.experiments.testing.Invocation;

class ReplayCommandTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"none", "throw", "fault", "dawdle", "give-up"})
  void aRunReplaysHoweverItEnded(String trouble) {
    Invocation.of("run slider --seed 1 --set trouble=" + trouble, "--out", folder);
    Invocation replay = Invocation.of("replay --json", folder);
    assertThat(replay.status()).isZero();
    assertThat(replay.json().get("identical").booleanValue()).isTrue();
    assertThat(replay.json().get("commands").asInt()).isGreaterThan(50);
  }

  @Test
  void aLogCarriesItsModelAndShowsWhereAnotherDiffers() throws IOException {
    Path model = Files.writeString(folder.resolve("gain.txt"), "9");
    Invocation.of("run slider --model", model, "--out", folder.resolve("run"));
    Files.writeString(model, "10");
    assertThat(Invocation.of("replay", folder.resolve("run")).status()).isZero();
    Invocation other = Invocation.of("replay --json", folder.resolve("run"), "--model", model);
    assertThat(other.status()).isEqualTo(1);
    assertThat(other.json().get("identical").booleanValue()).isFalse();
    assertThat(other.json().at("/firstDifference/command").asInt()).isEqualTo(1);
    assertThat(other.json().at("/firstDifference/what").asText()).startsWith("slide gets velocity");
  }

  @Test
  void aLogExportsAsCsvAndIsSegmentedDirectly() throws IOException {
    Path csv = folder.resolve("run.csv");
    Invocation.of("run slider --out", folder);
    assertThat(Invocation.of("export", folder, "--out", csv).status()).isZero();
    assertThat(Files.readAllLines(csv))
        .hasSize(1 + 101)
        .first()
        .isEqualTo("t,x,y,z,qw,qx,qy,qz,joint_slide");
    assertThat(
            Invocation.of("segment --json", folder.resolve("run.mcap")).json().get("changepoints"))
        .isNotNull()
        .isEqualTo(Invocation.of("segment --json", csv).json().get("changepoints"));
    assertThat(Invocation.of("export", folder, "--out", folder.resolve("run.mcap")).status())
        .isEqualTo(2);
  }

  @Test
  void whatIsNoLogIsRefusedAndNeverOverwritten() throws IOException {
    assertThat(Invocation.of("replay", folder).err()).contains("no such log");
    Files.writeString(folder.resolve("run.mcap"), "precious");
    assertThat(Invocation.of("replay", folder).err()).contains("not an MCAP file");
    Invocation.of("run slider --out", folder);
    assertThat(folder.resolve("run-1.mcap")).hasContent("precious");
  }

  @Test
  void aFullDiskEndsTheLogAndNotTheRun() throws Exception {
    List<String> smallDisk = List.of("sh", "-c", "ulimit -f 40 && exec \"$@\"", "sh");
    Process run = Invocation.start(smallDisk, "run slider --out", folder);
    assertThat(InputFiles.decode(run.getInputStream().readAllBytes()))
        .contains("the log is cut off", "Success");
    assertThat(run.waitFor()).isZero();
    JsonNode replay = Invocation.of("replay --json", folder).json();
    assertThat(replay.get("identical").booleanValue()).isTrue();
    assertThat(replay.get("cutOff").booleanValue()).isTrue();
    assertThat(replay.get("commands").asInt()).isBetween(1, 99);
  }

  @Test
  void aRunStaysOutOfAnExperimentsFolder() {
    Invocation.of("experiment slider --trials 1 --out", folder);
    assertThat(Invocation.of("run slider --out", folder).status()).isEqualTo(2);
    assertThat(folder.resolve("run.mcap")).doesNotExist();
  }
}
