#pragma once

#include <pybind11/eigen.h>
#include <pybind11/pybind11.h>
#include <pybind11/stl.h>

#include "bindings/dense_caster.hpp"
#include "bindings/enum_caster.hpp"
#include "bindings/gil.hpp"
#include "logitbandit/learners/player.hpp"
#include "logitbandit/learners/settings.hpp"

namespace logitbandit::bindings {

namespace py = pybind11;

// Python locks each object, so the core can run without the GIL.
using WithoutGil = py::call_guard<ReleasedGil>;

// For a method that makes a `Player`.
using KeepsLearner = py::keep_alive<0, 1>;

template <class Self, class Base, class... Options>
auto bind_learner(py::module_& module, const char* name) {
  return py::class_<Self, Base>(module, name, py::module_local())
      .def(py::init<const Settings&, Options...>());
}

// What the policies ask of every learner, dense or sparse.
template <class Self>
py::class_<Self>& bind_learner_methods(py::class_<Self>& learner) {
  return learner.def("clone", &Self::clone)
      .def("observations", &Self::observations)
      .def("counters", &Self::counters)
      .def("incidents", &Self::incidents)
      .def("check_arms", &Self::check_arms)
      .def("rank", &Self::rank, WithoutGil())
      .def("scores", &Self::scores, WithoutGil())
      .def("probabilities", &Self::probabilities, WithoutGil())
      .def("intervals", &Self::intervals, WithoutGil())
      .def("effect_intervals", &Self::effect_intervals, WithoutGil())
      .def("update", &Self::update, WithoutGil())
      .def("update_one", &Self::update_one, WithoutGil())
      .def("estimate", &Self::estimate, WithoutGil())
      .def("prepare", &Self::prepare, WithoutGil())
      .def("save", &Self::save, WithoutGil())
      .def("restore", &Self::restore, WithoutGil());
}

}  // namespace logitbandit::bindings
