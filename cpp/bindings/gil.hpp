#pragma once

#include <pybind11/pybind11.h>

#include <chrono>
#include <exception>
#include <thread>
#include <utility>

namespace logitbandit::bindings {

[[noreturn]] inline void park() {
  while (true) std::this_thread::sleep_for(std::chrono::hours(1));
}

// For a call that may wait for the GIL. While Python exits, it ends such a thread by unwinding its
// stack, which aborts in a destructor and frees objects without the GIL. The thread sleeps instead,
// until the process is gone.
template <class Call>
auto parked_at_exit(Call call) {
  try {
    return call();
  } catch (...) {
    if (std::current_exception()) throw;  // that unwinding is no C++ exception
    park();
  }
}

// pybind11's guards would abort there, or read a thread's state after Python has freed it.
class ReleasedGil {
 public:
  ReleasedGil() {
    was_used_ = true;
    release();
  }
  ReleasedGil(const ReleasedGil&) = delete;
  ReleasedGil& operator=(const ReleasedGil&) = delete;
  ~ReleasedGil() { acquire(); }

  static bool was_used_by_this_thread() { return was_used_; }

  // Calls Python, whether or not this thread has released the GIL.
  template <class Call>
  static auto held(const Call& call) {
    struct Held {
      const bool was_released = released_ != nullptr;
      Held() {
        if (was_released) acquire();
      }
      ~Held() {
        if (was_released) release();
      }
    } const scope;
    return parked_at_exit(call);
  }

 private:
  static void release() { released_ = PyEval_SaveThread(); }

  static void acquire() {
    parked_at_exit([] { PyEval_RestoreThread(std::exchange(released_, nullptr)); });
  }

  static inline thread_local PyThreadState* released_ = nullptr;
  static inline thread_local bool was_used_ = false;
};

}  // namespace logitbandit::bindings
