#include "logitbandit/posterior/delays.hpp"

#include "bindings/common.hpp"
#include "bindings/parts.hpp"

namespace logitbandit::bindings {

void bind_delays(py::module_& module) {
  py::class_<Delays>(module, "Delays", py::module_local())
      .def(py::init<const VectorView&, const VectorView&>())
      .def_static("histogram", &Delays::histogram)
      .def("shares", &Delays::shares)
      .def("quantile", &Delays::quantile)
      .def("reach", &Delays::reach)
      .def("weights", &Delays::weights);
}

}  // namespace logitbandit::bindings
