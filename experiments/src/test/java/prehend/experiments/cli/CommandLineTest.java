package prehend.experiments.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;
import prehend.experiments.testing.Invocation;

class CommandLineTest {
  @TempDir Path folder;

  static Stream<String> commands() {
    return below(Main.parser()).map(command -> command.getCommandSpec().qualifiedName());
  }

  private static Stream<CommandLine> below(CommandLine command) {
    return Stream.concat(
        Stream.of(command),
        command.getSubcommands().values().stream().flatMap(CommandLineTest::below));
  }

  @ParameterizedTest
  @MethodSource("commands")
  void everyHelpHasAnExampleThatParses(String command) {
    Invocation help = Invocation.of((command + " --help").substring("prehend ".length()));
    assertThat(help.status()).isZero();
    assertThat(help.out()).contains("Example");
    String examples = help.out().substring(help.out().indexOf("Example")).replace("\\\n", "");
    List<String> lines =
        examples.lines().map(line -> line.replaceFirst(" &$", "").strip()).toList();
    assertThat(lines)
        .filteredOn(line -> (line + " ").startsWith(command + " "))
        .isNotEmpty()
        .first()
        .satisfies(
            line -> Main.parser().parseArgs(line.substring("prehend ".length()).split(" +")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          experimnt slider                   | Did you mean "experiment"
          robot kf                           | Did you mean "fk"
          robot                              | Name a command: fk
          run                                | WORLD
          run slidr                          | Did you mean "slider"
          run slider --sed 3                 | Did you mean "--seed"
          run slider --seed x                | --seed
          run slider extra                   | unexpected argument "extra"
          run slider --set bais=1            | Did you mean "bias"? Known: bias, trouble
          run slider --set bias=2            | from 0 to 1
          run slider --set bias              | KEY=VALUE
          run slider --robot sim:kart        | Did you mean "sim:cart"
          run slider --robot sim:blind       | lacks the Gauge "gauge"
          run slider --model missing.txt     | no such file
          run slider --set sim.mass=2        | does not apply the sim.* settings
          experiment slidr                   | Did you mean "slider"
          experiment missing.yaml            | no such file
          experiment slider --trials 0       | from 1 to
          experiment slider --jobs 0         | from 1 to
          experiment slider --shard 3/2      | no shard
          experiment slider --robot sim:blind | lacks the Gauge
          """)
  void badInputIsExplainedInJsonToo(String command, String explanation) {
    Invocation refused = Invocation.of(command, "--json");
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.json().get("error").asText()).contains(explanation);
    assertThat(refused.err()).contains(explanation).doesNotContain("\tat ");
  }

  @Test
  void theLineEndsOfWindowsAreNotTakenForControlCharacters() {
    StringWriter out = new StringWriter();
    PrintWriter writer = new PrintWriter(out);

    new Console(writer, writer, false, false).say("Usage:\r\n  prehend\r\u001b[2J");

    assertThat(out).hasToString("Usage:\n  prehend??[2J\n");
  }

  @Test
  void theVersionIsThatOfThePom() throws IOException {
    String version = Invocation.of("--version --json").json().get("version").asText();
    assertThat(Files.readString(Path.of("pom.xml"))).contains("<version>" + version + "</version>");
  }

  @Test
  void worldsListTheirSettings() {
    JsonNode worlds = Invocation.of("worlds --json").json().get("worlds");
    assertThat(worlds)
        .filteredOn(world -> world.get("name").asText().equals("slider"))
        .singleElement()
        .satisfies(
            world -> assertThat(world.at("/settings/bias/default").asText()).isEqualTo("0.005"));
    assertThat(worlds).allMatch(world -> world.get("settings").has("sim.friction"));
  }

  @Test
  void forwardKinematicsTurnsALink() throws IOException {
    Path urdf =
        Files.writeString(
            folder.resolve("arm.urdf"),
            """
            <robot name="arm"><link name="base"/><link name="upper"/><link name="tip"/>
              <joint name="shoulder" type="continuous">
                <parent link="base"/><child link="upper"/><axis xyz="0 0 1"/></joint>
              <joint name="end" type="fixed">
                <parent link="upper"/><child link="tip"/><origin xyz="2 0 1"/></joint>
            </robot>
            """);
    JsonNode pose = Invocation.of("robot fk", urdf, "--link tip --q shoulder=0.5 --json").json();
    assertThat(pose.at("/position/1").asDouble()).isCloseTo(2 * Math.sin(0.5), within(1e-12));
    assertThat(pose.at("/orientation/0").asDouble()).isCloseTo(Math.cos(0.25), within(1e-12));
    assertThat(Invocation.of("robot fk", urdf, "--link top").err())
        .contains("arm.urdf", "\"tip\"?");
    assertThat(Invocation.of("robot fk", urdf, "--link tip --q sholder=1").err())
        .contains("\"shoulder\"?");
    for (String q :
        List.of(
            "end=1", "shoulder=NaN", "shoulder=1e999", "shoulder=0,5", "shoulder=1,shoulder=2")) {
      assertThat(Invocation.of("robot fk", urdf, "--link tip --q", q).status()).as(q).isEqualTo(2);
    }
  }
}
