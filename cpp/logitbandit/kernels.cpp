#include "logitbandit/kernels.hpp"

namespace logitbandit {
namespace {

Kernels baseline_kernels() noexcept {
  Kernels table{};
  install_kernels(table);
  return table;
}

}  // namespace

Kernels kernels = baseline_kernels();

}  // namespace logitbandit
