#include <math.h>
#include <stdlib.h>

/* Each series holds one sample after another. */
double dtw(const double* restrict a, const double* restrict b, int samples, int channels) {
  double* row = malloc(samples * sizeof *row);
  for (int j = 0; j < samples; j++) {
    row[j] = INFINITY;
  }
  for (int i = 0; i < samples; i++) {
    double diagonal = i == 0 ? 0 : INFINITY;
    double left = INFINITY;
    for (int j = 0; j < samples; j++) {
      double cost = 0;
      for (int c = 0; c < channels; c++) {
        double difference = a[i * channels + c] - b[j * channels + c];
        cost += difference * difference;
      }
      double up = row[j];
      double above = up < diagonal ? up : diagonal;
      left = cost + (above < left ? above : left);
      row[j] = left;
      diagonal = up;
    }
  }
  double distance = sqrt(row[samples - 1]);
  free(row);
  return distance;
}
