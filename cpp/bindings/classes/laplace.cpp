#include "logitbandit/learners/posterior/laplace.hpp"

#include "bindings/common.hpp"
#include "bindings/parts.hpp"

namespace logitbandit::bindings {

void bind_laplace(py::module_& module) {
  bind_learner<LaplaceUcb, Learner, double, double, double>(module, "LaplaceUcb");
  bind_learner<LaplaceThompson, Learner, double, double>(module, "LaplaceThompson")
      .def("draw", &LaplaceThompson::draw)
      .def("win_probabilities", &LaplaceThompson::win_probabilities, WithoutGil());
}

}  // namespace logitbandit::bindings
