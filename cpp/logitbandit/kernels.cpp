#include "logitbandit/kernels.hpp"

namespace logitbandit {

Kernels kernels = []() noexcept {
  Kernels table{};
  install_kernels(table);
  return table;
}();

}  // namespace logitbandit
