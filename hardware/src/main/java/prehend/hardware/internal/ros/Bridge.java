package prehend.hardware.internal.ros;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.EOFException;
import java.io.IOException;
import java.net.ConnectException;
import java.net.ProtocolException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.http.HttpClient;
import java.net.http.HttpTimeoutException;
import java.net.http.WebSocket;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import prehend.core.robot.RobotFault;
import prehend.hardware.Pulse;
import prehend.hardware.internal.Garbled;
import prehend.hardware.internal.Link;
import prehend.hardware.internal.Threads;

/** One WebSocket to rosbridge. Its handlers run on its own thread. */
final class Bridge implements WebSocket.Listener {
  static final int PORT = 9090;

  private static final int LONGEST_MESSAGE = 64 << 20;
  private static final int CONNECTING_MILLIS = 2500;
  private static final int CLOSING_MILLIS = 200;
  private static final String CHECK = "and that rosbridge_websocket runs there";

  private final Pulse pulse;
  private final String host;
  private final int port;
  private final Dialect dialect;
  private final Map<String, List<Consumer<JsonNode>>> handlers = new ConcurrentHashMap<>();
  private final StringBuilder parts = new StringBuilder();
  private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
  private final AtomicInteger unreadable = new AtomicInteger();
  private volatile @Nullable WebSocket socket;
  private volatile Runnable onPong = () -> {};

  /** Whatever goes wrong on the socket becomes the pulse's fault. */
  Bridge(Pulse pulse, String host, int port, Dialect dialect) {
    this.pulse = pulse;
    this.host = host;
    this.port = port;
    this.dialect = dialect;
  }

  Dialect dialect() {
    return dialect;
  }

  /** How many messages have been skipped, since they were not JSON. */
  int unreadable() {
    return unreadable.get();
  }

  /** Connects, unless it has already. */
  synchronized WebSocket open() {
    WebSocket open = socket;
    if (open == null) {
      open = connect();
      socket = open;
    }
    return open;
  }

  /** Hands on each message of a topic; subscribing is a step of its own. */
  void onMessage(String topic, Consumer<JsonNode> handler) {
    on("publish " + topic, op -> handler.accept(op.path("msg")));
  }

  /** Hands on each operation of a kind, such as {@code action_result}. */
  void on(String op, Consumer<JsonNode> handler) {
    handlers.computeIfAbsent(op, unused -> new CopyOnWriteArrayList<>()).add(handler);
  }

  /** With the type given, the topic need not be published yet. */
  void subscribe(String topic, String type) {
    send(Json.op("subscribe").put("topic", topic).put("type", dialect.type(type)));
  }

  void advertise(String topic, String type) {
    send(
        Json.op("advertise")
            .put("topic", topic)
            .put("type", dialect.type(type))
            .put("queue_size", 1)
            .put("latch", false));
  }

  synchronized void send(JsonNode op) {
    await(open().sendText(Json.text(op), true));
  }

  /** Measures a round trip, and calls back when it has ended. */
  synchronized void ping(Runnable answered) {
    onPong = answered;
    await(open().sendPing(ByteBuffer.allocate(Long.BYTES).putLong(0, System.nanoTime())));
  }

  /** Lets the last commands arrive first. */
  void close() {
    WebSocket open = socket;
    if (open != null) {
      open.sendClose(WebSocket.NORMAL_CLOSURE, "")
          .handle((sent, error) -> error == null)
          .thenCombine(ended, Boolean::logicalAnd)
          .completeOnTimeout(false, CLOSING_MILLIS, TimeUnit.MILLISECONDS)
          .join();
      open.abort();
    }
  }

  @Override
  public @Nullable CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
    if (parts.append(part).length() > LONGEST_MESSAGE) {
      onError(from, new ProtocolException("a message above 64 MiB"));
      from.abort();
    } else if (last) {
      Json.parse(parts.toString()).ifPresentOrElse(this::dispatch, unreadable::incrementAndGet);
      parts.setLength(0);
    }
    from.request(1);
    return null;
  }

  @Override
  public @Nullable CompletionStage<?> onPong(WebSocket from, ByteBuffer message) {
    if (message.remaining() == Long.BYTES) {
      pulse.answered((System.nanoTime() - message.getLong()) / 1e9);
      onPong.run();
    }
    from.request(1);
    return null;
  }

  @Override
  public @Nullable CompletionStage<?> onClose(WebSocket from, int status, String reason) {
    onError(from, new EOFException("the other end closed it"));
    return null;
  }

  @Override
  public void onError(WebSocket from, Throwable error) {
    pulse.fail(describe(error));
    ended.complete(true);
  }

  private WebSocket connect() {
    try {
      // Handlers run on the client's one thread: a hop to another would only add delay.
      return HttpClient.newBuilder()
          .proxy(HttpClient.Builder.NO_PROXY)
          .executor(Runnable::run)
          .build()
          .newWebSocketBuilder()
          .connectTimeout(Duration.ofMillis(CONNECTING_MILLIS))
          .buildAsync(new URI("ws", null, host, port, "/", null, null), this)
          .orTimeout(CONNECTING_MILLIS, TimeUnit.MILLISECONDS)
          .join();
    } catch (URISyntaxException | CompletionException e) {
      Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
      boolean silent = cause instanceof TimeoutException || cause instanceof HttpTimeoutException;
      boolean absent = cause instanceof ConnectException || cause instanceof URISyntaxException;
      String why =
          silent ? "it does not answer" : absent ? "nothing listens there" : "it is no WebSocket";
      throw pulse.fail(
          "cannot connect to port " + port + " (" + why + "). Check the address, " + CHECK);
    }
  }

  private void await(CompletableFuture<?> sending) {
    try {
      sending.get(Link.PATIENCE, TimeUnit.MILLISECONDS);
    } catch (ExecutionException e) {
      throw pulse.fail(describe(Objects.requireNonNullElse(e.getCause(), e)));
    } catch (TimeoutException e) {
      throw pulse.fail("it takes no more messages. Check the load on its computer");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw pulse.fail("the program was interrupted");
    }
  }

  private void dispatch(JsonNode op) {
    String kind = op.path("op").asText();
    String key = kind.equals("publish") ? kind + " " + op.path("topic").asText() : kind;
    try {
      handlers.getOrDefault(key, List.of()).forEach(handler -> handler.accept(op));
    } catch (RobotFault refusal) {
      pulse.fail(String.valueOf(refusal.getMessage()));
    }
  }

  private static String describe(Throwable error) {
    return Threads.describe(
        error instanceof ProtocolException
            ? new Garbled("a broken WebSocket frame")
            : new IOException(error.getMessage()));
  }
}
