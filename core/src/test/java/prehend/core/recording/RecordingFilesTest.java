package prehend.core.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import prehend.core.geometry.Rotation;
import prehend.core.internal.ModelFormat;
import prehend.core.io.InputException;
import prehend.core.io.OutputFiles;
import prehend.core.settings.Settings;

class RecordingFilesTest {
  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  @Test
  void filesAsLoggersSaveThemReadLikeACleanOne() {
    for (String text :
        List.of(
            "t,x,fz\n0,1.5,2\n0.5,2.5,3\n1,3.5,4\n",
            "T;X;Fz\r\n0;1,5;2\r\n0,5;2,5;3\r\n\r\n;;\r\n1;3,5;4",
            "sep=;\nt;x;fz;\n0;1,5;2;\n0,5;2,5;3;\n1;3,5;4;\n",
            "Run 7, by the night shift\n\n# gain 2\nfz\tt\tx\n2\t0\t1.5\n# pause\n3\t.5\t2.5\n4\t1\t3.5",
            "logger,v2\nrate,2\nt,x,fz\n0,1.5,2\n0.5,2.5,3\n1,3.5,4\n",
            "# t x fz\n  0   1.5  2\n0.5 2.5 3\n1 3.5 4\n",
            "t,x,fz\n# time, position, force\n0,1.5,2\n0.5,2.5,3\n1,3.5,4\n",
            "\"t\",\"x\",\"fz\"\n\"0\",\"1,5\",\"2\"\n\"0,5\",\"2,5\",\"3\"\n\"1\",\"3,5\",\"4\"\n",
            "Time (ms)|pos_x [mm]|Force Z (N)\n0|1500|2\n500|2500|3\n1000|3500|4\n",
            "t,x,fz\n-,-,-\n0,1.5,2\n#DIV/0!,2.5,#N/A\n1,3.5,4\n",
            "t;x [mm];fz\n0;1.500,0;2\n0,5;2 500;3\n1;3,500.00;4\n",
            "t,x,fz\nms,cm,N\n0,150,2\n500,250,3\n1000,350,4\n",
            "time_us,x_mm,fz,note\n0,1500,2,ok\n500000,2500,3,\n1000000,3500,4,\"a, b\"\n",
            "%time,field.header.seq,field.pose.position.x,field.wrench.force.z\n"
                + "1700000000123456789,1,1.5,2\n1700000000623456789,2,2.5,3\n"
                + "1700000001123456789,3,3.5,4\n",
            "sec,nanosec,x,fz\n1700000000,0,1.5,2\n1700000000,500000000,2.5,3\n1700000001,0,3.5,4",
            "t,x,fz\n0,1.5,2\n500000000,2.5,3\n1000000000,3.5,4\n",
            "stamp,x,fz\n2024-02-29T23:59:59.5Z,1.5,2\n2024-03-01 00:00:00,2.5,3\n"
                + "2024-03-01T01:00:00.5+01:00,3.5,4\n",
            "t,x,fz\n23:59:59.5,1.5,2\n00:00:00,2.5,3\n00:00:00.5,3.5,4\n",
            "t,x,fz\n11:59:59.5 AM,1.5,2\n12:00:00 PM,2.5,3\n12:00:00.5 pm,3.5,4\n",
            "t,x,fz\n2024-03-01 12:59:59.5 AM,1.5,2\n2024-03-01 1:00:00 AM,2.5,3\n,3.5,4\n",
            "sim_time,x,fz\n04:59.5,1.5,2\n05:00.0,2.5,3\n05:00.5,3.5,4\n",
            "ts,x,fz\n0 days 00:00:00,1.5,2\n0 days 00:00:00.5,2.5,3\n0 days 00:00:01,3.5,4\n",
            ",t,x,fz\n0,0,1.5,2\n1,0.5,,NaN\n2,1,3.5,4\n3,1.",
            "t,x,fz\n0,1.5,2\n0,2.5,3\nt,x,fz\n1,3.5,4\n")) {
      Recording recording = read(text, Map.of()).get(0);
      assertThat(recording.channels()).as(text).containsExactly("x", "fz");
      assertThat(recording.times()).as(text).containsExactly(0, 0.5, 1);
      assertThat(recording.column(0))
          .as(text)
          .containsExactly(new double[] {1.5, 2.5, 3.5}, within(1e-12));
      assertThat(recording.column(1)).as(text).containsExactly(2, 3, 4);
    }
  }

  @Test
  void mistakesNameTheirLineAndCause() {
    refused("t,x\n0,1\n2,1\n1,1\n", "a.csv:4: time runs backwards");
    refused("t,x\n0,1\n1,oops\n2,1\n", "a.csv:3: column \"x\" holds \"oops\"");
    refused("t,x\n0,1\n1,Infinity\n2,1\n", "a.csv:3: column \"x\"");
    refused("t,x,y\n0,1,1\n1,1\n2,1,1\n", "a.csv:3: this row has fewer cells");
    refused("t,x\n0,1,5\n1,2,5\n", "a.csv:2: this row has 3 cells");
    refused("t,x\n0,1.5\n1,\"1,234\"\n", "thousands separators");
    refused("t,x\n01/02/2024 10:00:00,1\n", "a.csv:2: the time");
    refused("t,x\n10:00:01,1\n10:00:00.75,1\n", "a.csv:3: time runs backwards by 0.25 s");
    refused("t,x\n2024-03-01 23:59:59,1\n2024-03-01 00:00:00,1\n", "time runs backwards");
    refused("0,1\n1,2\n", "a.csv:1: there is no header row");
    refused("t,x\n", "no header row with rows of numbers");
    refused("\n", "empty");
    refused("t,x,X\n0,1,1\n", "both mean x");
    refused("t,x [furlong]\n0,1\n", "unknown unit");
    refused("t,x\n1,1\n1,2\n", "time never advances");
    refused("roll,pitch,yaw\n0,0,0\n0,90,0\n", "a.csv:3: an angle of 90.0");
    refused("qw,qx,qy,qz\n1,0,0,0\n0,0,0,0\n", "a.csv:3: the quaternion has length 0");
  }

  @Test
  void orientationsBecomeOneContinuousQuaternion() {
    Recording flipped = read("qx,qy,qz,qw\n0,0,.6,.8\n0,,,\n0,0,-.6,-.8\n", Map.of()).get(0);
    assertThat(flipped.channels()).isEqualTo(Channels.ORIENTATION);
    assertThat(flipped.column(0)).containsExactly(new double[] {.8, .8, .8}, within(1e-12));

    Recording wrapped =
        read("t,roll,pitch,yaw\n0,0,0,179\n1,,,\n2,0,0,-179\n", Map.of("angle", "deg")).get(0);
    double[] middle = new double[4];
    wrapped.copySample(1, middle);
    assertThat(Rotation.of(middle, 0).angleTo(Rotation.fromRollPitchYaw(0, 0, Math.PI)))
        .isLessThan(1e-9);
  }

  @Test
  void aDemoColumnSplitsAFileAndSettingsGiveItsUnits() {
    List<Recording> demos =
        read(
            "demo,step,px,fz,pad.1\na,0,100,1,5\na,1,200,1,6\nb,0,300,1,7\n",
            Map.of("length", "cm", "rate", "4", "channels", "position,pad"));
    assertThat(demos).hasSize(2);
    assertThat(demos.get(1).name()).endsWith("a.csv#b");
    assertThat(demos.get(0).channels()).containsExactly("x", "pad.1");
    assertThat(demos.get(0).times()).containsExactly(0, 0.25);
    assertThat(demos.get(0).column(0)).containsExactly(1, 2);
  }

  @Test
  void whatIsWrittenReadsBackBitForBitInAnyEncoding() {
    Random random = new Random(1);
    Recording.Builder builder = Recording.builder("r", List.of("fz", "=sum(a1,\"b\")x"));
    for (int i = 0; i < 50; i++) {
      builder.add(i * 0.01, random.nextGaussian(), 1e-9 * random.nextGaussian());
    }
    Recording written = builder.build();
    RecordingFiles.write(folder.resolve("b.csv"), written);
    OutputFiles.write(folder.resolve("c.CSV"), "fz\n1\n".getBytes(StandardCharsets.UTF_16));
    OutputFiles.write(folder.resolve("notes.txt"), "not a recording");

    List<Recording> read = RecordingFiles.read(folder, Settings.DEFAULTS, warnings::add);

    assertThat(read).hasSize(2);
    assertThat(read.get(0).channels()).isEqualTo(written.channels());
    assertThat(read.get(0).times()).isEqualTo(written.times());
    assertThat(read.get(0).columns()).isDeepEqualTo(written.columns());
    assertThat(warnings).isEmpty();
    assertThatThrownBy(() -> Recording.requireSameChannels(read))
        .hasMessageContaining("c.CSV: its header row lacks");
  }

  @Test
  void resamplingBridgesDroppedFrames() {
    Recording even = read("t,x\n5,0\n6,2\n9,8\n10,10\n", Map.of()).get(0).resampled(1);
    assertThat(even.times()).containsExactly(0, 1, 2, 3, 4, 5);
    assertThat(even.column(0)).containsExactly(0, 2, 4, 6, 8, 10);
  }

  @Test
  void aLongGapDrawsAWarning() {
    read("t,x\n0,0\n0.01,0\n2.01,0\n", Map.of());
    assertThat(warnings).singleElement().asString().contains("a.csv:4: no sample for 2.0 s");
  }

  @Test
  void aModelOfAnotherFormatOrANewerVersionIsRefusedByName() {
    Path file = folder.resolve("model");
    new ModelFormat("prehend-a", 2).write(file, Map.of("weights", new double[] {0.1, 1e-300}));
    assertThat(new ModelFormat("prehend-a", 3).read(file).get("weights").numbers())
        .containsExactly(0.1, 1e-300);
    assertThatThrownBy(() -> new ModelFormat("prehend-a", 1).read(file))
        .hasMessageContaining("version 2 of prehend-a");
    assertThatThrownBy(() -> new ModelFormat("prehend-b", 2).read(file))
        .hasMessageContaining("a prehend-a file");
  }

  @Test
  void aClockByAnUnknownNameDrawsAWarning() {
    StringBuilder text = new StringBuilder("received,x,pad,finger,joint.2\n");
    for (int row = 0; row < 30; row++) {
      text.append(
          row
              + ","
              + row
              + ","
              + row / 2
              + ","
              + StrictMath.tanh(row / 5.0 - 3)
              + ","
              + row
              + "\n");
    }
    read(text.toString(), Map.of());
    read(text.toString(), Map.of("channels", "received,x"));
    assertThat(warnings).singleElement().asString().contains("\"received\" rises like a clock");
  }

  @Test
  void aFileTooLargeForTheHeapIsRefused() {
    Path file = folder.resolve("long.csv");
    OutputFiles.write(file, "x\n" + "1\n".repeat(100_000));
    assertThat(CsvBudget.readText(file, 32 << 20)).startsWith("x");
    assertThatThrownBy(() -> CsvBudget.readText(file, 8 << 20))
        .as("short rows take more than the size suggests")
        .hasMessageContaining("heap of 8 MiB");
    assertThatThrownBy(() -> CsvBudget.readText(file, 1 << 20))
        .hasMessageContainingAll("long.csv", "heap of 1 MiB", "PREHEND_HEAP=2g");
  }

  private void refused(String text, String message) {
    assertThatThrownBy(() -> read(text, Map.of()), text)
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  private List<Recording> read(String text, Map<String, String> settings) {
    Path file = folder.resolve("a.csv");
    OutputFiles.write(file, text);
    return RecordingFiles.read(file, Settings.of(RecordingFiles.SETTINGS, settings), warnings::add);
  }
}
