package prehend.hardware.internal;

import java.io.IOException;

/** The other end sent something that its protocol does not allow. */
public final class Garbled extends IOException {
  private static final long serialVersionUID = 1L;

  public Garbled(String what) {
    super(
        "it sent corrupt data (" + what + "). Check its cable and that the port is the right one");
  }
}
