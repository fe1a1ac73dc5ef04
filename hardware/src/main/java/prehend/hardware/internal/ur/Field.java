package prehend.hardware.internal.ur;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import prehend.hardware.internal.Garbled;

/** The wire types of RTDE, and the type of each field that the emulator knows. */
enum Field {
  BOOL(1),
  UINT8(1),
  INT32(1),
  UINT32(1),
  UINT64(1),
  DOUBLE(1),
  VECTOR3D(3),
  VECTOR6D(6),
  VECTOR6INT32(6);

  private static final Map<String, Field> OUTPUTS = new HashMap<>();
  private static final Map<String, Field> INPUTS = new HashMap<>();

  static {
    name(
        OUTPUTS,
        VECTOR6D,
        "target_q target_qd target_qdd target_current target_moment actual_q actual_qd actual_current");
    name(
        OUTPUTS,
        VECTOR6D,
        "joint_control_output actual_TCP_pose actual_TCP_speed actual_TCP_force target_TCP_pose");
    name(
        OUTPUTS,
        VECTOR6D,
        "target_TCP_speed joint_temperatures actual_joint_voltage tcp_offset ft_raw_wrench");
    name(OUTPUTS, VECTOR3D, "actual_tool_accelerometer elbow_position elbow_velocity payload_cog");
    name(OUTPUTS, VECTOR6INT32, "joint_mode");
    name(
        OUTPUTS,
        DOUBLE,
        "timestamp speed_scaling target_speed_fraction actual_execution_time actual_momentum payload");
    name(
        OUTPUTS,
        DOUBLE,
        "actual_main_voltage actual_robot_voltage actual_robot_current tool_output_current tool_temperature");
    name(
        OUTPUTS,
        DOUBLE,
        "standard_analog_input0 standard_analog_input1 standard_analog_output0 standard_analog_output1");
    name(OUTPUTS, DOUBLE, "tool_analog_input0 tool_analog_input1");
    name(OUTPUTS, INT32, "robot_mode safety_mode safety_status tool_output_voltage");
    name(
        OUTPUTS,
        UINT32,
        "runtime_state robot_status_bits safety_status_bits analog_io_types tool_mode tool_analog_input_types");
    name(OUTPUTS, UINT64, "actual_digital_input_bits actual_digital_output_bits");
    name(INPUTS, UINT32, "speed_slider_mask");
    name(INPUTS, DOUBLE, "speed_slider_fraction standard_analog_output_0 standard_analog_output_1");
    name(
        INPUTS,
        UINT8,
        "standard_digital_output_mask standard_digital_output configurable_digital_output_mask");
    name(INPUTS, UINT8, "configurable_digital_output tool_digital_output_mask tool_digital_output");
    name(INPUTS, UINT8, "standard_analog_output_mask standard_analog_output_type");
    registers("int", INT32, 0, 47);
    registers("double", DOUBLE, 0, 47);
    registers("bit", BOOL, 64, 127);
  }

  private final int count;

  Field(int count) {
    this.count = count;
  }

  static Optional<Field> output(String name) {
    return Optional.ofNullable(OUTPUTS.get(name));
  }

  static Optional<Field> input(String name) {
    return Optional.ofNullable(INPUTS.get(name));
  }

  /** Puts a field's values; those that the array lacks are 0. */
  void put(ByteBuffer buffer, double[] values) {
    for (int i = 0; i < count; i++) {
      double value = i < values.length ? values[i] : 0;
      switch (this) {
        case BOOL, UINT8 -> buffer.put((byte) value);
        case INT32, UINT32, VECTOR6INT32 -> buffer.putInt((int) (long) value);
        case UINT64 -> buffer.putLong((long) value);
        case DOUBLE, VECTOR3D, VECTOR6D -> buffer.putDouble(value);
      }
    }
  }

  /** Takes the value of an input, which is never a vector. */
  double take(ByteBuffer buffer) throws Garbled {
    return switch (this) {
      case BOOL, UINT8 -> Byte.toUnsignedInt(Rtde.holding(1, buffer).get());
      case INT32, UINT32 -> Rtde.holding(Integer.BYTES, buffer).getInt();
      default -> Rtde.holding(Double.BYTES, buffer).getDouble();
    };
  }

  private static void name(Map<String, Field> fields, Field type, String names) {
    for (String name : names.split(" ", -1)) {
      fields.put(name, type);
    }
  }

  private static void registers(String kind, Field type, int first, int last) {
    for (int number = first; number <= last; number++) {
      INPUTS.put("input_" + kind + "_register_" + number, type);
      OUTPUTS.put("input_" + kind + "_register_" + number, type);
      OUTPUTS.put("output_" + kind + "_register_" + number, type);
    }
  }
}
