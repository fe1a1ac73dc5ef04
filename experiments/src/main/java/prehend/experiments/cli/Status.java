package prehend.experiments.cli;

/** How a command ended, with its exit status. */
enum Status {
  DONE(0),
  FAILED(1),
  BAD_INPUT(2),
  ROBOT_FAULT(3);

  final int code;

  Status(int code) {
    this.code = code;
  }
}
