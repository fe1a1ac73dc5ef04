package prehend.worlds.internal;

import java.util.Map;

/** The colours that worlds share and that scene files may name, as 0xRRGGBB. */
public final class Colours {
  public static final int RED = 0xC8372D;
  public static final int GREEN = 0x3C9A4B;
  public static final int BLUE = 0x3468C0;
  public static final int YELLOW = 0xE3BE32;
  public static final int GREY = 0xB0B0B0;
  public static final int WOOD = 0xC8B08A;

  public static final Map<String, Integer> BY_NAME =
      Map.of(
          "red", RED, "green", GREEN, "blue", BLUE, "yellow", YELLOW, "white", 0xF2F4F8, "grey",
          GREY, "black", 0x2A2A2A, "wood", WOOD);

  private Colours() {}
}
