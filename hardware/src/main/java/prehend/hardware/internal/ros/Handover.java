package prehend.hardware.internal.ros;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import prehend.core.robot.RobotFault;

/**
 * Has the controller manager switch from a controller that holds the arm by itself to the one that
 * Prehend commands, and back at the end. An effort controller left alone would let the arm drift.
 */
final class Handover {
  static final String SERVICE = "/controller_manager/switch_controller";

  private static final int STRICT = 2;
  private static final double LONGEST_SWITCH = 3;

  private final String own;
  private final String fallback;
  private final Bridges bridges;
  private volatile boolean wanted;
  private volatile boolean awaited;
  private boolean taken;
  private long askedAt;

  Handover(String own, String fallback, Bridges bridges) {
    this.own = own;
    this.fallback = fallback;
    this.bridges = bridges;
  }

  void connect() {
    bridges.requests().open();
    bridges.requests().on("service_response", this::answered);
  }

  void take() {
    wanted = true;
  }

  void giveBack() {
    wanted = false;
  }

  void flush() {
    if (wanted != taken) {
      taken = wanted;
      awaited = true;
      askedAt = System.nanoTime();
      boolean old = bridges.requests().dialect() == Dialect.ROS1;
      ObjectNode call = Json.op("call_service").put("id", own).put("service", SERVICE);
      ObjectNode args = call.putObject("args").put("strictness", STRICT);
      args.putArray(old ? "start_controllers" : "activate_controllers").add(taken ? own : fallback);
      args.putArray(old ? "stop_controllers" : "deactivate_controllers")
          .add(taken ? fallback : own);
      bridges.requests().send(call);
    } else if (awaited && System.nanoTime() - askedAt > LONGEST_SWITCH * 1e9) {
      throw bridges
          .pulse()
          .fail(SERVICE + " does not answer. Check that the controller manager runs");
    }
  }

  private void answered(JsonNode response) {
    if (response.path("id").asText().equals(own)) {
      awaited = false;
      if (!response.path("values").path("ok").asBoolean()) {
        throw new RobotFault(
            "it cannot switch from "
                + fallback
                + " to "
                + own
                + ". Check that the first is active and the second loaded");
      }
    }
  }
}
