#include "logitbandit/learners/paper/ofu_log_plus.hpp"

#include "bindings/common.hpp"
#include "bindings/parts.hpp"

namespace logitbandit::bindings {

void bind_ofu_log_plus(py::module_& module) {
  bind_learner<OfuLogPlus, SetLearner>(module, "OfuLogPlus");
}

}  // namespace logitbandit::bindings
