#include "bindings/common.hpp"
#include "bindings/parts.hpp"
#include "logitbandit/solver/fit.hpp"
#include "logitbandit/solver/trace.hpp"

template <>
struct pybind11::detail::type_caster<logitbandit::Order>
    : logitbandit::bindings::NamedEnum<logitbandit::Order> {
  static constexpr std::array kNames{"value", "gradient", "hessian"};
};

template <>
struct pybind11::detail::type_caster<logitbandit::Expansion::Side>
    : logitbandit::bindings::NamedEnum<logitbandit::Expansion::Side> {
  static constexpr std::array kNames{"lower", "upper"};
};

namespace logitbandit::bindings {

void bind_losses(py::module_& module) {
  py::class_<Evaluation>(module, "Evaluation", py::module_local())
      .def_readonly("value", &Evaluation::value)
      .def_readonly("gradient", &Evaluation::gradient)
      .def_readonly("hessian", &Evaluation::hessian);
  module.def("evaluate", &evaluate_loss, WithoutGil());
  module.def("use_kernels", [](const py::capsule& install) {
    (*install.get_pointer<KernelInstaller>())(kernels);
  });
}

void bind_solver(py::module_& module) {
  py::class_<Counters>(module, "Counters", py::module_local())
      .def_readonly("passes", &Counters::passes)
      .def_readonly("solves", &Counters::solves)
      .def_readonly("unconverged", &Counters::unconverged)
      .def_readonly("misfits", &Counters::misfits);
  py::class_<Mle>(module, "Mle", py::module_local())
      .def_property_readonly("theta", &Mle::theta)
      .def_property_readonly("upper", &Mle::upper)
      .def_property_readonly("converged", &Mle::converged);
  py::class_<SupportProblem>(module, "SupportProblem", py::module_local())
      .def_property_readonly("upper",
                             [](const SupportProblem& support) { return support.bounds.upper; })
      .def_readonly("witness", &SupportProblem::witness)
      .def_property_readonly("converged", &SupportProblem::converged);
  py::class_<ConfidenceSet>(module, "ConfidenceSet", py::module_local())
      .def_readonly("mle", &ConfidenceSet::mle)
      .def_readonly("gap", &ConfidenceSet::gap)
      .def_property_readonly("norm_bound", &ConfidenceSet::norm_bound)
      .def("excess_loss", &ConfidenceSet::excess_loss, WithoutGil())
      .def("contains", &ConfidenceSet::contains, WithoutGil())
      .def("distances_to_edge", &ConfidenceSet::distances_to_edge, WithoutGil())
      .def("evaluate", &ConfidenceSet::evaluate, WithoutGil())
      .def("support", &solve_support, WithoutGil());
  py::class_<Fit>(module, "Fit", py::module_local())
      .def_readonly("theta", &Fit::theta)
      .def_readonly("upper", &Fit::upper)
      .def_readonly("uncertainty", &Fit::uncertainty)
      .def_readonly("iterations", &Fit::iterations)
      .def_readonly("converged", &Fit::converged);
  module.def("fit", &fit, py::arg("rows"), py::arg("labels"), py::arg("outcomes"),
             py::arg("norm_bound"), py::arg("gap"), py::arg("weights") = py::tuple(), WithoutGil());
  module.def("fit_mle", &fit_mle, WithoutGil());
}

void bind_traces(py::module_& module) {
  py::class_<Bounds>(module, "Bounds", py::module_local())
      .def_readonly("lower", &Bounds::lower)
      .def_readonly("upper", &Bounds::upper);
  py::class_<MleBracket>(module, "MleBracket", py::module_local())
      .def_readonly("theta", &MleBracket::theta)
      .def_readonly("lower", &MleBracket::lower)
      .def_readonly("upper", &MleBracket::upper)
      .def_readonly("distance", &MleBracket::distance);
  py::class_<Probe>(module, "Probe", py::module_local())
      .def_readonly("point", &Probe::point)
      .def_readonly("loss", &Probe::loss)
      .def_readonly("offset", &Probe::offset);
  module.def("row_quartics", [](double z, double r) {
    const auto [lower, upper, least_share] = kernels.row_quartics(z, r);
    return std::tuple(std::tuple(lower.a, lower.b, lower.c), std::tuple(upper.a, upper.b, upper.c),
                      least_share);
  });
  module.def("expand", &expand);
  module.def("probe_expansion", &probe_expansion);
  module.def("trace_mle", &trace_mle);
  module.def("trace_support", &trace_support);
}

}  // namespace logitbandit::bindings
