#pragma once

#ifdef __MINGW32__
#include <cxxabi.h>

extern "C" void* __dso_handle;
#endif

namespace logitbandit {

// This thread's `T` for one `Purpose`, which is any type. Use it for a `thread_local` that has a
// destructor: MinGW frees such a variable first, and then runs the destructor on what is left.
template <class T, class Purpose>
T& per_thread() {
#ifdef __MINGW32__
  thread_local T* value = nullptr;
  if (value == nullptr) {
    value = new T();
    abi::__cxa_thread_atexit([](void* own) { delete static_cast<T*>(own); }, value, &__dso_handle);
  }
  return *value;
#else
  thread_local T value;
  return value;
#endif
}

}  // namespace logitbandit
