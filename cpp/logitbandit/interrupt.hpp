#pragma once

namespace logitbandit {

// The host may set this to a function that throws in order to stop a long solve.
inline void (*interrupt_hook)() = nullptr;

// On a thread that the core started. The host knows only the one that called.
inline thread_local bool is_helper_thread = false;

// Called only where an exception leaves every object usable.
inline void allow_interrupt() {
  if (interrupt_hook != nullptr && !is_helper_thread) interrupt_hook();
}

}  // namespace logitbandit
