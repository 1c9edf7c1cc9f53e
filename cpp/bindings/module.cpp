#include <chrono>
#include <cstdlib>
#include <exception>
#include <thread>

#include "bindings/gil.hpp"
#include "bindings/parts.hpp"
#include "logitbandit/parallel.hpp"

namespace {

// Lets Ctrl-C through. Taking the GIL can be slow, so it does so only now and then.
void raise_pending_signal() {
  using Clock = std::chrono::steady_clock;
  constexpr std::chrono::milliseconds kInterval(50);
  thread_local Clock::time_point next_check;
  const Clock::time_point now = Clock::now();
  if (now < next_check) return;
  next_check = now + kInterval;
  logitbandit::bindings::ReleasedGil::held([] {
    if (PyErr_CheckSignals() != 0) throw pybind11::error_already_set();
  });
}

// Between its calls to the core, a learning thread passes through destructors of NumPy and Arrow
// that take the GIL, and there the unwinding aborts. Any other cause of an abort is left as it is.
void park_learning_threads() {
  static const std::thread::id kExiting = std::this_thread::get_id();
  static const std::terminate_handler kUsual = std::get_terminate();
  std::set_terminate([] {
    using namespace logitbandit::bindings;
    if (Py_IsInitialized() == 0 && ReleasedGil::was_used_by_this_thread() &&
        std::this_thread::get_id() != kExiting && !std::current_exception()) {
      park();
    }
    if (kUsual != nullptr) kUsual();
    std::abort();
  });
}

}  // namespace

// By this symbol threadpoolctl knows the module.
extern "C" PYBIND11_EXPORT int logitbandit_thread_limit() {
  return logitbandit::thread_limit;
}

PYBIND11_MODULE(_core, module) {
  module.def("limit_threads", [](int limit) { logitbandit::thread_limit = limit; });
  logitbandit::interrupt_hook = raise_pending_signal;
  pybind11::module_::import("atexit").attr("register")(
      pybind11::cpp_function(park_learning_threads));
  using namespace logitbandit::bindings;
  bind_losses(module);
  bind_solver(module);
  bind_traces(module);
  bind_delays(module);
  bind_players(module);
  bind_options(module);
  bind_base_learners(module);
  bind_makers(module);
  bind_ecolog(module);
  bind_evill(module);
  bind_guard(module);
  bind_improved_mnl_ucb_plus(module);
  bind_laplace(module);
  bind_mnl_ucb_plus(module);
  bind_ofu_log_plus(module);
  bind_optimistic_mnl(module);
  bind_adaptive(module);
}
