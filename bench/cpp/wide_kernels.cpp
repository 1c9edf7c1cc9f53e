#include "wide_kernels.hpp"

void install_wide_kernels(logitbandit::Kernels& table) {
  logitbandit::install_kernels(table);
}
