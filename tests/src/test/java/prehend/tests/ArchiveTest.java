package prehend.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import prehend.core.io.InputFiles;
import prehend.experiments.internal.trial.Provenance;
import prehend.worlds.Worlds;

/** What {@code mvn package} leaves, unpacked far from the checkout and linked to. */
class ArchiveTest {
  @TempDir static Path folder;

  @BeforeAll
  static void install() throws Exception {
    String name = "prehend-" + Provenance.currentVersion();
    Path archive = Outside.checkout().resolve("experiments/target/" + name + ".zip");
    Outside.require(Files.exists(archive), archive + ", which mvn package makes");
    Outside.require(Files.exists(Path.of("/usr/bin/unzip")), "unzip");
    Files.copy(archive, folder.resolve("archive.zip"));
    shell("unzip -q archive.zip; mv " + name + " 'my tools'; ln -s 'my tools/bin/prehend' .");
  }

  @Test
  void itHasEveryWorldAndRunsOne() throws Exception {
    assertThat(shell("./prehend worlds"))
        .contains(Worlds.all().stream().map(world -> world.name() + ": ").toList());
    assertThat(shell("./prehend run peg-monitor --out 'a run'; ls 'a run'"))
        .contains("Success", "report.html");
    assertThat(folder.resolve("my tools/bin/prehend.bat")).content().contains("\r\n");
  }

  @Test
  void theViewerIsThereAndSparkIsNot() throws Exception {
    assertThat(shell("ls 'my tools/lib/main'")).doesNotContain("lwjgl", "spark", "junit");
    assertThat(shell("./prehend experiment sorting --spark local || echo status $?"))
        .contains("docs/install.md", "status 2");
    Outside.require(Files.exists(Path.of("/usr/bin/xvfb-run")), "xvfb-run");
    shell("./prehend run peg-monitor --screenshot a.png --size 64x64");
    assertThat(folder.resolve("a.png")).isNotEmptyFile();
  }

  @Test
  void bashCompletesCommandsOptionsAndWorlds() throws Exception {
    assertThat(completions("exp")).isEqualTo("experiment export");
    assertThat(completions("run --see")).isEqualTo("--seed");
    assertThat(completions("run bottle-")).isEqualTo("bottle-close");
  }

  @Test
  void completionDoesNotExpandAFilesName() throws Exception {
    Files.createFile(folder.resolve("sum$((1+1)).csv"));
    assertThat(completions("segment sum")).doesNotContain("sum2");
  }

  private static String completions(String words) throws Exception {
    return shell(
            """
            set +e; source 'my tools/share/bash-completion/completions/prehend'
            COMP_LINE='prehend %s'; COMP_WORDS=($COMP_LINE); COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
            _complete_prehend 2>/dev/null; echo ${COMPREPLY[*]}
            """
                .formatted(words))
        .strip();
  }

  private static String shell(String script) throws Exception {
    Process process =
        new ProcessBuilder("bash", "-ec", script)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    String output = InputFiles.decode(process.getInputStream().readAllBytes());
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }
}
