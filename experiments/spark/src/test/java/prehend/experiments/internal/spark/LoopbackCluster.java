package prehend.experiments.internal.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import prehend.experiments.cli.Main;

/** A real standalone master and its workers, started from the jars that Maven has resolved. */
final class LoopbackCluster implements AutoCloseable {
  private static final String HOST = "127.0.0.1";
  private static final String FRUGAL = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC";

  /** Prehend and the libraries that no Spark installation has; the driver must ship them. */
  private static final Pattern OURS =
      Pattern.compile(
          ".*(classes|/prehend-[^/]*\\.jar|/(ode4j|ejml|quickhull3d|picocli|boofcv|georegression|ddogleg)/.*)");

  private final Path home;
  private final List<String> ours = new ArrayList<>();
  private final List<Process> processes = new ArrayList<>();
  private final String url;

  LoopbackCluster(Path home) throws IOException, InterruptedException {
    this.home = home;
    Path jars = Files.createDirectories(home.resolve("jars"));
    Files.createFile(home.resolve("RELEASE"));
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
      if (OURS.matcher(entry).matches()) {
        ours.add(entry);
      } else {
        Files.copy(Path.of(entry), jars.resolve(Path.of(entry).getFileName()));
      }
    }
    int port = freePort();
    url = "spark://" + HOST + ":" + port;
    daemon("master.Master", "--port", "" + port);
    while (!isListening(port)) {
      assertThat(processes.get(0).isAlive()).as("the master runs").isTrue();
      Thread.sleep(100);
    }
  }

  static int freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }

  String url() {
    return url;
  }

  Process startWorker() throws IOException {
    String work = home.resolve("work" + processes.size()).toString();
    return daemon("worker.Worker", "--cores", "1", "--memory", "1g", "--work-dir", work, url);
  }

  /** Starts Prehend's command line, with a class path like the launcher's. */
  Process prehend(String... args) throws IOException {
    String classPath =
        home.resolve("jars/*") + File.pathSeparator + String.join(File.pathSeparator, ours);
    return java(classPath, Main.class.getName(), List.of(args));
  }

  /** What all the processes have printed. */
  String output() throws IOException {
    return Files.readString(home.resolve("output.txt"));
  }

  /** Ends a process and its children at once, as a machine that fails would. */
  static void kill(Process process) {
    List<ProcessHandle> children = process.descendants().toList();
    process.destroyForcibly().onExit().join();
    children.forEach(ProcessHandle::destroyForcibly);
  }

  @Override
  public void close() {
    processes.forEach(LoopbackCluster::kill);
  }

  private Process daemon(String name, String... args) throws IOException {
    List<String> all = new ArrayList<>(List.of("--host", HOST, "--webui-port", "0"));
    all.addAll(List.of(args));
    return java(home.resolve("jars/*").toString(), "org.apache.spark.deploy." + name, all);
  }

  private Process java(String classPath, String main, List<String> args) throws IOException {
    List<String> command = new ArrayList<>(List.of(System.getProperty("java.home") + "/bin/java"));
    command.addAll(List.of(FRUGAL.split(" ")));
    command.addAll(List.of("-Xmx1g", "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED"));
    command.addAll(List.of("-Dspark.master.rest.enabled=false", "-Djava.io.tmpdir=" + home));
    command.add("-Dprehend.checkout=" + System.getProperty("prehend.checkout"));
    command.addAll(List.of("-Dspark.executor.extraJavaOptions=" + FRUGAL, "-cp", classPath, main));
    command.addAll(args);
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.appendTo(home.resolve("output.txt").toFile()));
    builder.environment().put("SPARK_HOME", home.toString());
    builder.environment().put("SPARK_SCALA_VERSION", "2.13");
    builder.environment().put("SPARK_LOCAL_IP", HOST);
    builder.environment().put("SPARK_LOCAL_HOSTNAME", HOST);
    processes.add(builder.start());
    return processes.get(processes.size() - 1);
  }

  private static boolean isListening(int port) {
    try (Socket socket = new Socket(HOST, port)) {
      return socket.isConnected();
    } catch (IOException notYet) {
      return false;
    }
  }
}
