#include <chrono>

#include "bindings/gil.hpp"
#include "bindings/parts.hpp"
#include "logitbandit/interrupt.hpp"

namespace {

// Lets Ctrl-C through. Taking the GIL can be slow, so it does so only now and then.
void raise_pending_signal() {
  using Clock = std::chrono::steady_clock;
  constexpr std::chrono::milliseconds kInterval(50);
  thread_local Clock::time_point next_check;
  const Clock::time_point now = Clock::now();
  if (now < next_check) return;
  next_check = now + kInterval;
  logitbandit::bindings::ReleasedGil::check_signals();
}

}  // namespace

PYBIND11_MODULE(_core, module) {
  logitbandit::interrupt_hook = raise_pending_signal;
  using namespace logitbandit::bindings;
  bind_losses(module);
  bind_solver(module);
  bind_traces(module);
  bind_delays(module);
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
