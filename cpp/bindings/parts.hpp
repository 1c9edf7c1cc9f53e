#pragma once

#include <pybind11/pybind11.h>

// The parts of the module, which are compiled apart.
namespace logitbandit::bindings {

// solver.cpp
void bind_losses(pybind11::module_& module);
void bind_solver(pybind11::module_& module);
void bind_traces(pybind11::module_& module);

// delays.cpp
void bind_delays(pybind11::module_& module);

// players.cpp
void bind_players(pybind11::module_& module);

// learners.cpp
void bind_options(pybind11::module_& module);
void bind_base_learners(pybind11::module_& module);
void bind_makers(pybind11::module_& module);

// classes/, a file for each learner with a Python class of its own
void bind_ecolog(pybind11::module_& module);
void bind_evill(pybind11::module_& module);
void bind_guard(pybind11::module_& module);
void bind_improved_mnl_ucb_plus(pybind11::module_& module);
void bind_laplace(pybind11::module_& module);
void bind_mnl_ucb_plus(pybind11::module_& module);
void bind_ofu_log_plus(pybind11::module_& module);
void bind_optimistic_mnl(pybind11::module_& module);

// adaptive.cpp
void bind_adaptive(pybind11::module_& module);

}  // namespace logitbandit::bindings
