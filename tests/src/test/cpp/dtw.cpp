// Times the loop of dtw.c.
#include "peer.h"

extern "C" double dtw(const double* a, const double* b, int samples, int channels);

int main(int, char** arguments) {
  const int channels = readCount();
  const std::vector<double> a = readList();
  const std::vector<double> b = readList();
  double distance = 0;
  double seconds = secondsOf([&] { distance = dtw(&a[0], &b[0], a.size() / channels, channels); });
  report(arguments[1], seconds, {distance});
}
