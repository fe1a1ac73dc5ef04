package prehend.experiments.internal.spark;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import prehend.core.io.InputException;
import prehend.core.robot.RobotFault;
import prehend.experiments.internal.work.Cluster;
import prehend.experiments.internal.work.Workers;

/** Connects to a standalone Spark master. System properties named {@code spark.*} come first. */
public final class SparkCluster implements Cluster {
  private static final Pattern LOCAL = Pattern.compile("local(\\[([1-9]\\d{0,3}|\\*)])?");
  private static final Pattern STANDALONE = Pattern.compile("spark://([\\w.-]+):(\\d{1,5})/?");
  private static final int HIGHEST_PORT = 65535;
  private static final int CONNECT_MILLIS = 10_000;

  @Override
  public Workers connect(String url, Consumer<String> warnings) {
    String address = LOCAL.matcher(url).matches() ? "127.0.0.1" : addressTowards(url);
    SparkConf settings =
        new SparkConf()
            .setMaster(url.replaceFirst("/$", ""))
            .setAppName("prehend")
            .setIfMissing("spark.driver.host", address)
            .setIfMissing("spark.ui.enabled", "false");
    JavaSparkContext spark;
    try {
      spark = new JavaSparkContext(settings);
    } catch (Exception e) {
      throw new RobotFault("Spark at " + url + " did not accept this program: " + e.getMessage());
    }
    if (!spark.isLocal()) {
      Code.jars().forEach(jar -> spark.addJar(jar.toUri().toString()));
    }
    return new SparkWorkers(spark, warnings);
  }

  /**
   * This machine's address as the master sees it. Asking also finds a master that is down at once,
   * where Spark would try for a minute.
   */
  private static String addressTowards(String url) {
    Matcher master = STANDALONE.matcher(url);
    if (!master.matches() || Integer.parseInt(master.group(2)) > HIGHEST_PORT) {
      throw new InputException(
          "\"" + url + "\" is no Spark master", "Write spark://HOST:PORT, or local[THREADS]");
    }
    try (Socket socket = new Socket()) {
      int port = Integer.parseInt(master.group(2));
      socket.connect(new InetSocketAddress(master.group(1), port), CONNECT_MILLIS);
      return socket.getLocalAddress().getHostAddress();
    } catch (IOException e) {
      throw new RobotFault(
          "cannot reach the Spark master "
              + url
              + " ("
              + e.getMessage()
              + "). Check that it runs.");
    }
  }
}
