// What all peers share: numbers in, and one line out for each setting that was tried.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstdio>
#include <ctime>
#include <iostream>
#include <string>
#include <vector>

inline double readNumber() {
  double value;
  if (!(std::cin >> value)) {
    std::fprintf(stderr, "the input ends early\n");
    std::exit(1);
  }
  return value;
}

inline int readCount() { return static_cast<int>(readNumber()); }

// A count, then that many numbers.
inline std::vector<double> readList() {
  std::vector<double> values(readCount());
  std::generate(values.begin(), values.end(), readNumber);
  return values;
}

inline double cpuSeconds() {
  timespec now;
  clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &now);
  return now.tv_sec + 1e-9 * now.tv_nsec;
}

// The time of one call, in the quickest of five batches.
template <class Work>
double secondsOf(Work work, double batchSeconds = 0.2) {
  double least = INFINITY;
  for (int batch = 0; batch < 5; batch++) {
    double start = cpuSeconds();
    double spent = 0;
    int calls = 0;
    for (; spent < batchSeconds; spent = cpuSeconds() - start, calls++) {
      work();
    }
    least = std::min(least, spent / calls);
  }
  return least;
}

inline void report(const std::string& setting, double seconds, const std::vector<double>& answer) {
  std::printf("%s\t%.9g", setting.c_str(), seconds);
  for (double value : answer) {
    std::printf("\t%.17g", value);
  }
  std::printf("\n");
}
