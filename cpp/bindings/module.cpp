#include <chrono>

#include "bindings/bind_adaptive.hpp"
#include "bindings/bind_rivals.hpp"

namespace {

// Lets Ctrl-C through. Taking the GIL can be slow, so it does so only now and then.
void raise_pending_signal() {
  using Clock = std::chrono::steady_clock;
  constexpr std::chrono::milliseconds kInterval(50);
  thread_local Clock::time_point next_check;
  const Clock::time_point now = Clock::now();
  if (now < next_check) return;
  next_check = now + kInterval;
  const pybind11::gil_scoped_acquire gil;
  if (PyErr_CheckSignals() != 0) throw pybind11::error_already_set();
}

}  // namespace

PYBIND11_MODULE(_core, module) {
  logitbandit::interrupt_hook = raise_pending_signal;
  logitbandit::bindings::bind_losses(module);
  logitbandit::bindings::bind_solver(module);
  logitbandit::bindings::bind_traces(module);
  logitbandit::bindings::bind_options(module);
  logitbandit::bindings::bind_learners(module);
  logitbandit::bindings::bind_rivals(module);
  logitbandit::bindings::bind_adaptive(module);
}
