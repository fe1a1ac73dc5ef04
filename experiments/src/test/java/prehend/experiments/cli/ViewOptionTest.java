package prehend.experiments.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ViewOptionTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--view --size 10x10 | from 64 to 4096",
        "--view --size big | as in 800x500",
        "--view --camera 10 | AZIMUTH,ELEVATION",
        "--view --camera 10,NaN | AZIMUTH,ELEVATION",
        "--view --camera 10,20,0 | positive DISTANCE",
        "--view --speed 0 | 0.0625 to 64",
        "--view --speed NaN | 0.0625 to 64",
        "--view --overlays path,forcse | forces",
        "--screenshot run.mcap | writes a .png file",
        "--screenshot a.png --at -1 | from 0",
        "--record pom.xml/a.gif | pom.xml",
        "--at 3 | Add --screenshot",
        "--size 800x500 | Add --view"
      })
  void aMistakeIsRefusedBeforeAnythingRuns(String options, String remedy) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();

    int status =
        Main.execute(
            new PrintWriter(out), new PrintWriter(err), ("run sorting " + options).split(" "));

    assertThat(status).isEqualTo(2);
    assertThat(err.toString()).contains(remedy);
    assertThat(out.toString()).isEmpty();
  }
}
