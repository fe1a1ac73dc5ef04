package prehend.tests.bench;

import java.util.List;
import java.util.Map;

/** Measurements that fill tables. */
interface Tables {
  /** By name, in their order. */
  Map<String, Runnable> rows();

  List<Markdown> tables();
}
