package prehend.control.collision;

/** Two links, obstacles or attached objects. Their order is the alphabet's, whatever is given. */
public record NamePair(String first, String second) {
  public NamePair {
    if (first.compareTo(second) > 0) {
      String earlier = second;
      second = first;
      first = earlier;
    }
  }
}
