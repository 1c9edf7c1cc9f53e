#include "logitbandit/learners/rivals/evill.hpp"

#include "bindings/common.hpp"
#include "bindings/parts.hpp"

namespace logitbandit::bindings {

void bind_evill(py::module_& module) {
  bind_learner<Evill, SetLearner, Variant, double, double>(module, "Evill")
      .def("draw", &Evill::draw)
      .def("sampling_player", &sampling_player<Evill>, KeepsLearner())
      .def("win_probabilities", &Evill::win_probabilities, WithoutGil());
}

}  // namespace logitbandit::bindings
