#pragma once

#include "bindings/common.hpp"
#include "bindings/sparse_caster.hpp"
#include "logitbandit/learners/posterior/adaptive_ucb.hpp"

namespace logitbandit::bindings {

inline void bind_adaptive(py::module_& module) {
  using Self = AdaptiveUcb;
  using Taken = std::vector<std::vector<Index>>;
  py::class_<PosteriorSettings>(module, "PosteriorSettings", py::module_local())
      .def(py::init<Features, std::optional<double>, double, Index>());
  py::class_<Self> learner(module, "AdaptiveUcb", py::module_local());
  bind_learner_methods(learner)
      .def(py::init<const Settings&, const PosteriorSettings&, const Features&, double>())
      .def("remembers_all", &Self::remembers_all)
      .def("single_features", &Self::single_features)
      .def("prior_scales", &Self::prior_scales)
      .def("draw", &Self::draw, WithoutGil())
      .def("shares", &Self::shares, WithoutGil())
      .def("replace_rows", &Self::replace_rows, WithoutGil())
      .def("grow_from", &Self::grow_from, WithoutGil())
      .def(
          "crossed_shares",
          [](const Self& self, const SparseRows& templates, const SparseRows& terms,
             const SparseRows& common, double batch_size, const Taken& taken) {
            return self.crossed_shares({templates, terms, common}, batch_size, taken);
          },
          WithoutGil())
      .def(
          "crossed_rewards",
          [](const Self& self, const SparseRows& templates, const SparseRows& terms,
             const SparseRows& common) { return self.crossed_rewards({templates, terms, common}); },
          WithoutGil());
}

}  // namespace logitbandit::bindings
