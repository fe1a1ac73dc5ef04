package prehend.hardware.internal.schunk;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** An emulated drive's objects, and the SDO server that gives access to them. */
final class Dictionary {
  private static final int NAME = 0x1008_00;
  private static final byte[] DEVICE_NAME =
      "Emulated LWA drive".getBytes(StandardCharsets.US_ASCII);
  private static final int MOST_MAPPED = 8;
  private static final int ON_EVENT = 255;
  private static final int FIRST_DRIVE_OBJECT = 0x2000_00;

  // Parts of an SDO's first byte.
  private static final int KIND = 0xE0;
  private static final int WRITE = 0x20;
  private static final int SEGMENT = 0x60;
  private static final int TOGGLE = 0x10;
  private static final int EXPEDITED = 0x02;
  private static final int SIZED = 0x01;
  private static final int SEGMENT_BYTES = 7;

  // Abort codes.
  private static final int UNKNOWN_COMMAND = 0x05040001;
  private static final int READ_ONLY = 0x06010002;
  private static final int NO_OBJECT = 0x06020000;
  private static final int NOT_MAPPABLE = 0x06040041;
  private static final int MAPPING_TOO_LONG = 0x06040042;
  private static final int WRONG_LENGTH = 0x06070010;
  private static final int NO_SUBINDEX = 0x06090011;
  private static final int BAD_VALUE = 0x06090030;

  private final int node;
  private final IntConsumer onWrite;
  private final TreeMap<Integer, Slot> slots = new TreeMap<>();
  private int nameSent = DEVICE_NAME.length;

  /** The listener hears of each object that a client has written. */
  Dictionary(int node, IntConsumer onWrite) {
    this.node = node;
    this.onWrite = onWrite;
    resetCommunication();
    reset();
  }

  /** Restores the objects from 2000 on. */
  void reset() {
    define(CanOpen.MISSED_CYCLES, 1, true, 6);
    define(CanOpen.COMMUTATION, 1, false, 1);
    define(CanOpen.CONTROLWORD, 2, true, 0);
    define(CanOpen.STATUSWORD, 2, false, 0);
    define(0x6042_00, 2, true, 0); // target speed of mode 2
    define(CanOpen.MODE, 1, true, 0);
    define(CanOpen.MODE_DISPLAY, 1, false, 0);
    define(CanOpen.POSITION, 4, false, 0);
    define(0x606B_00, 4, false, 0); // speed demand
    define(CanOpen.VELOCITY, 4, false, 0);
    define(CanOpen.TORQUE, 2, false, 0);
    define(0x607A_00, 4, true, 0); // target position of mode 1
    define(0x6081_00, 4, true, 0); // speed of mode 1
    defineRecord(CanOpen.LOWER_LIMIT - 1, 4, 0, 0);
    defineRecord(CanOpen.SET_POINT - 1, 4, 0);
    defineRecord(CanOpen.PERIOD - 1, 1, 8, -3);
    define(0x6502_00, 4, false, 0x43); // supported modes
  }

  /** Restores the objects below 2000. */
  void resetCommunication() {
    define(0x1000_00, 4, false, 402); // device profile
    define(0x1001_00, 1, false, 0); // error register
    define(CanOpen.HEARTBEAT_TIME, 2, true, 0);
    List<List<Integer>> sent =
        List.of(CanOpen.STATE_LAYOUT, List.of(0x606B_00_20, CanOpen.VELOCITY << 8 | 32));
    for (int pdo = 0; pdo < CanOpen.PDOS; pdo++) {
      definePdo(Direction.RECEIVED, pdo, ON_EVENT, pdo == 0 ? CanOpen.COMMAND_LAYOUT : List.of());
      definePdo(
          Direction.SENT, pdo, CanOpen.EVERY_SYNC, pdo < sent.size() ? sent.get(pdo) : List.of());
    }
  }

  int get(int object) {
    return slot(object).value;
  }

  void set(int object, int value) {
    slot(object).value = CanOpen.cut(value, slot(object).bytes);
  }

  /** The CAN id of a PDO, or a negative number if it is disabled or empty. */
  int id(Direction direction, int pdo) {
    int id = get(direction.setup + pdo * CanOpen.NEXT_INDEX + 1);
    return id < 0 || mapped(direction, pdo).isEmpty() ? -1 : id & 0x7FF;
  }

  int transmissionType(Direction direction, int pdo) {
    return get(direction.setup + pdo * CanOpen.NEXT_INDEX + 2);
  }

  /** The bytes that a PDO carries. */
  int length(Direction direction, int pdo) {
    return mapped(direction, pdo).stream().mapToInt(object -> slot(object).bytes).sum();
  }

  CanFrame pack(int pdo) {
    CanFrame frame = CanFrame.of(id(Direction.SENT, pdo), length(Direction.SENT, pdo));
    for (int object : mapped(Direction.SENT, pdo)) {
      frame.data().put(Wire.bytes(Wire.of(4).putInt(get(object))), 0, slot(object).bytes);
    }
    return new CanFrame(frame.id(), frame.data().clear());
  }

  /** All values are in place before the listener hears of the first. */
  void unpack(int pdo, CanFrame frame) {
    List<Integer> objects = mapped(Direction.RECEIVED, pdo);
    int offset = 0;
    for (int object : objects) {
      set(object, Wire.of(4).put(Wire.bytes(frame.data()), offset, slot(object).bytes).getInt(0));
      offset += slot(object).bytes;
    }
    objects.forEach(onWrite::accept);
  }

  /** The reply to an SDO; a client's abort gets none. */
  Optional<CanFrame> serve(CanFrame request) {
    int command = request.unsignedByte(0);
    int object = CanOpen.object(request);
    if (command == CanOpen.SDO_ABORT) {
      return Optional.empty();
    } else if ((command & KIND) == SEGMENT && nameSent < DEVICE_NAME.length) {
      return Optional.of(nextSegment(command & TOGGLE));
    } else if ((command & KIND) == CanOpen.SDO_READ) {
      return Optional.of(read(object));
    }
    boolean writes = (command & (KIND | EXPEDITED)) == (WRITE | EXPEDITED);
    return Optional.of(
        writes ? write(object, command, request.data().getInt(4)) : abort(object, UNKNOWN_COMMAND));
  }

  private CanFrame read(int object) {
    if (object == NAME) {
      nameSent = 0;
      return reply(CanOpen.SDO_READ | SIZED, object, DEVICE_NAME.length);
    }
    return slots.containsKey(object)
        ? reply(CanOpen.sized(CanOpen.SDO_VALUE, slot(object).bytes), object, get(object))
        : absent(object);
  }

  private CanFrame nextSegment(int toggle) {
    int count = Math.min(SEGMENT_BYTES, DEVICE_NAME.length - nameSent);
    int last = nameSent + count == DEVICE_NAME.length ? 1 : 0;
    CanFrame frame = CanFrame.of(CanOpen.SDO_REPLY + node, 8);
    frame
        .data()
        .put((byte) (toggle | (SEGMENT_BYTES - count) << 1 | last))
        .put(DEVICE_NAME, nameSent, count);
    nameSent += count;
    return frame;
  }

  private CanFrame write(int object, int command, int data) {
    if (!slots.containsKey(object)) {
      return object == NAME ? abort(object, READ_ONLY) : absent(object);
    }
    Slot slot = slot(object);
    int value = CanOpen.cut(data, slot.bytes);
    boolean fits =
        (command & SIZED) == 0 || command == CanOpen.sized(CanOpen.SDO_WRITE, slot.bytes);
    int refusal = !slot.writable ? READ_ONLY : !fits ? WRONG_LENGTH : refusal(object, value);
    if (refusal != 0) {
      return abort(object, refusal);
    }
    slot.value = value;
    onWrite.accept(object);
    return reply(CanOpen.SDO_WRITTEN, object, 0);
  }

  /** The abort code for a value, or 0 if it will do. */
  private int refusal(int object, int value) {
    if (object == CanOpen.MODE) {
      return value <= 2 || value == CanOpen.INTERPOLATED ? 0 : BAD_VALUE;
    }
    boolean received = object >= CanOpen.RPDO_MAPPING && object < CanOpen.TPDO_SETUP;
    if (!received && (object < CanOpen.TPDO_MAPPING || object >= FIRST_DRIVE_OBJECT)) {
      return 0;
    } else if ((object & 0xFF) != 0) {
      return isMappable(value, received) || (value == 0 && get(object & ~0xFF) == 0)
          ? 0
          : NOT_MAPPABLE;
    } else if (value > MOST_MAPPED) {
      return MAPPING_TOO_LONG;
    }
    int[] entries = IntStream.rangeClosed(1, value).map(i -> get(object + i)).toArray();
    if (!Arrays.stream(entries).allMatch(entry -> isMappable(entry, received))) {
      return NOT_MAPPABLE;
    }
    return Arrays.stream(entries).map(entry -> entry & 0xFF).sum() > Long.SIZE
        ? MAPPING_TOO_LONG
        : 0;
  }

  private boolean isMappable(int entry, boolean received) {
    Slot slot = slots.get(entry >>> 8);
    return slot != null
        && entry >>> 8 >= FIRST_DRIVE_OBJECT
        && (entry & 0xFF) == Byte.SIZE * slot.bytes
        && (slot.writable || !received);
  }

  private List<Integer> mapped(Direction direction, int pdo) {
    int mapping = direction.mapping + pdo * CanOpen.NEXT_INDEX;
    return IntStream.rangeClosed(1, get(mapping)).mapToObj(i -> get(mapping + i) >>> 8).toList();
  }

  private CanFrame absent(int object) {
    return abort(
        object,
        slots.containsKey(object & ~0xFF) || object >> 8 == NAME >> 8 ? NO_SUBINDEX : NO_OBJECT);
  }

  private CanFrame abort(int object, int code) {
    return reply(CanOpen.SDO_ABORT, object, code);
  }

  private CanFrame reply(int command, int object, int value) {
    return CanOpen.sdo(CanOpen.SDO_REPLY + node, command, object, value);
  }

  private void definePdo(Direction direction, int pdo, int type, List<Integer> layout) {
    int setup = direction.setup + pdo * CanOpen.NEXT_INDEX;
    int mapping = direction.mapping + pdo * CanOpen.NEXT_INDEX;
    defineRecord(setup, 4, direction.firstId + pdo * CanOpen.PDO_STEP + node, 0);
    define(setup + 2, 1, true, type);
    define(mapping, 1, true, layout.size());
    for (int i = 0; i < MOST_MAPPED; i++) {
      define(mapping + 1 + i, 4, true, i < layout.size() ? layout.get(i) : 0);
    }
  }

  /** Subindex 0 counts the values. */
  private void defineRecord(int object, int bytes, int... values) {
    define(object, 1, false, values.length);
    for (int i = 0; i < values.length; i++) {
      define(object + 1 + i, bytes, true, values[i]);
    }
  }

  private void define(int object, int bytes, boolean writable, int value) {
    slots.put(object, new Slot(bytes, writable));
    set(object, value);
  }

  private Slot slot(int object) {
    return Objects.requireNonNull(slots.get(object));
  }

  /** The PDOs that a drive receives or sends, and the objects that describe them. */
  enum Direction {
    RECEIVED(CanOpen.RPDO_SETUP, CanOpen.RPDO_MAPPING, CanOpen.RPDO),
    SENT(CanOpen.TPDO_SETUP, CanOpen.TPDO_MAPPING, CanOpen.TPDO);

    private final int setup;
    private final int mapping;
    private final int firstId;

    Direction(int setup, int mapping, int firstId) {
      this.setup = setup;
      this.mapping = mapping;
      this.firstId = firstId;
    }
  }

  private static final class Slot {
    final int bytes;
    final boolean writable;
    int value;

    Slot(int bytes, boolean writable) {
      this.bytes = bytes;
      this.writable = writable;
    }
  }
}
