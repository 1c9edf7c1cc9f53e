#include <benchmark/benchmark.h>

#include "wide_kernels.hpp"

int main(int argc, char** argv) {
  install_wide_kernels(logitbandit::kernels);
  benchmark::Initialize(&argc, argv);
  if (benchmark::ReportUnrecognizedArguments(argc, argv)) return 1;
  benchmark::RunSpecifiedBenchmarks();
}
