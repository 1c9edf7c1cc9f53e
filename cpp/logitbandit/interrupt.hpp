#pragma once

namespace logitbandit {

// The host may set this to a function that throws in order to stop a long solve.
inline void (*interrupt_hook)() = nullptr;

// Called only where an exception leaves every object usable.
inline void allow_interrupt() {
  if (interrupt_hook != nullptr) interrupt_hook();
}

}  // namespace logitbandit
