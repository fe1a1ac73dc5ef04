package prehend.hardware.internal.ros;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import prehend.hardware.internal.emulator.Client;
import prehend.hardware.internal.emulator.Network;

/**
 * Speaks the rosbridge protocol for emulated nodes, which register before clients come. Like the
 * real bridge it drops, without a word, whatever has the wrong name or type.
 */
final class BridgeServer implements Network.Service {
  private final Dialect dialect;
  private final Object lock;
  private final Map<String, Topic> topics = new TreeMap<>();
  private final Map<String, UnaryOperator<JsonNode>> services = new HashMap<>();
  private final Map<String, BiConsumer<JsonNode, WebSocketPeer>> actions = new HashMap<>();

  /** The nodes are called with the lock held, and must hold it when they publish. */
  BridgeServer(Dialect dialect, Object lock) {
    this.dialect = dialect;
    this.lock = lock;
    service("/rosapi/topics", args -> listTopics());
  }

  Dialect dialect() {
    return dialect;
  }

  Topic topic(String name, String type) {
    return topics.computeIfAbsent(name, unused -> new Topic(name, type));
  }

  void service(String name, UnaryOperator<JsonNode> answer) {
    services.put(name, answer);
  }

  /** The server gets the operations that send and cancel goals. */
  void action(String name, BiConsumer<JsonNode, WebSocketPeer> server) {
    actions.put(name, server);
  }

  @Override
  public void serve(Client client) throws IOException {
    WebSocketPeer peer = new WebSocketPeer(client);
    try {
      while (!Thread.interrupted()) {
        Json.parse(peer.receive()).ifPresent(op -> handle(op, peer));
      }
    } finally {
      synchronized (lock) {
        topics.values().forEach(topic -> topic.subscribers.remove(peer));
      }
    }
  }

  private void handle(JsonNode op, WebSocketPeer peer) {
    synchronized (lock) {
      switch (op.path("op").asText()) {
        case "subscribe" -> find(op).ifPresent(topic -> topic.subscribe(op, peer));
        case "unsubscribe" -> find(op).ifPresent(topic -> topic.unsubscribe(op, peer));
        case "publish" -> find(op).ifPresent(topic -> topic.onMessage.accept(op.path("msg")));
        case "call_service" -> peer.send(call(op));
        case "send_action_goal", "cancel_action_goal" ->
            actions.getOrDefault(absolute(op.path("action")), (goal, from) -> {}).accept(op, peer);
        default -> {
          // Every topic that matters exists already, so advertising changes nothing.
        }
      }
    }
  }

  private Optional<Topic> find(JsonNode op) {
    return Optional.ofNullable(topics.get(absolute(op.path("topic"))))
        .filter(
            topic -> !op.hasNonNull("type") || dialect.means(op.path("type").asText(), topic.type));
  }

  private ObjectNode call(JsonNode op) {
    String name = absolute(op.path("service"));
    UnaryOperator<JsonNode> service = services.get(name);
    ObjectNode response = reply("service_response", op, "service").put("result", service != null);
    return service == null
        ? response.put("values", "Service " + name + " does not exist")
        : response.set("values", service.apply(op.path("args")));
  }

  /** An operation that echoes another's id and the name under a key. */
  static ObjectNode reply(String kind, JsonNode request, String key) {
    ObjectNode reply = Json.op(kind).set(key, request.get(key));
    return request.has("id") ? reply.set("id", request.get("id")) : reply;
  }

  private JsonNode listTopics() {
    ObjectNode list = Json.object();
    topics.keySet().forEach(list.putArray("topics")::add);
    ArrayNode types = list.putArray("types");
    topics.values().forEach(topic -> types.add(dialect.type(topic.type)));
    return list;
  }

  private static String absolute(JsonNode name) {
    return name.asText().startsWith("/") ? name.asText() : "/" + name.asText();
  }

  /** A topic and the clients that have subscribed to it. */
  static final class Topic {
    final String name;
    private final String type;
    private final Map<WebSocketPeer, Subscription> subscribers = new LinkedHashMap<>();
    private Consumer<JsonNode> onMessage = message -> {};
    private Runnable onSubscribe = () -> {};

    private Topic(String name, String type) {
      this.name = name;
      this.type = type;
    }

    void onMessage(Consumer<JsonNode> handler) {
      onMessage = handler;
    }

    void onSubscribe(Runnable handler) {
      onSubscribe = handler;
    }

    /** The message is built only for clients that want it. */
    void publish(Supplier<JsonNode> message) {
      long now = System.nanoTime();
      subscribers.forEach(
          (peer, subscription) -> {
            if (now - subscription.due >= 0) {
              subscription.due = now + subscription.throttle;
              peer.send(Json.publish(subscription.spelling, message.get()));
            }
          });
    }

    private void subscribe(JsonNode op, WebSocketPeer peer) {
      Subscription subscription = subscribers.computeIfAbsent(peer, unused -> new Subscription());
      subscription.ids.add(op.path("id").asText());
      subscription.spelling = op.path("topic").asText();
      subscription.throttle = TimeUnit.MILLISECONDS.toNanos(op.path("throttle_rate").asInt());
      onSubscribe.run();
    }

    private void unsubscribe(JsonNode op, WebSocketPeer peer) {
      Subscription subscription = subscribers.getOrDefault(peer, new Subscription());
      subscription.ids.remove(op.path("id").asText());
      if (!op.has("id") || subscription.ids.isEmpty()) {
        subscribers.remove(peer);
      }
    }
  }

  private static final class Subscription {
    final Set<String> ids = new HashSet<>();
    String spelling = "";
    long throttle;
    long due = System.nanoTime();
  }
}
