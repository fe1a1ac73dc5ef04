package prehend.perception.stereo;

import boofcv.struct.image.GrayF32;

/** A picture that can be read between its pixels. */
record Layer(GrayF32 image) {
  /** Whether a place lies between four pixels. */
  boolean holds(double column, double row) {
    return column >= 0 && row >= 0 && column < image.width - 1 && row < image.height - 1;
  }

  /** Blends the pixels around a place that it holds, and overwrites the slopes across and down. */
  double at(double column, double row, double[] slopes) {
    int left = (int) column;
    int top = (int) row;
    int at = top * image.width + left;
    float[] data = image.data;
    double across = column - left;
    double down = row - top;
    double upperSlope = data[at + 1] - data[at];
    double lowerSlope = data[at + image.width + 1] - data[at + image.width];
    double upper = data[at] + across * upperSlope;
    slopes[0] = upperSlope + down * (lowerSlope - upperSlope);
    slopes[1] = data[at + image.width] + across * lowerSlope - upper;
    return upper + down * slopes[1];
  }
}
