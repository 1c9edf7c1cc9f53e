#pragma once

#include <algorithm>
#include <atomic>
#include <cfenv>
#include <exception>
#include <system_error>
#include <thread>
#include <vector>

#include "logitbandit/interrupt.hpp"
#include "logitbandit/types.hpp"

// Work on several cores. Threads start and end within one call, so a fork never meets a pool. The
// parts depend only on the work and never on the threads, and so does the result.
namespace logitbandit {

inline std::atomic<int> thread_limit = 1;

// A power of two, so that the usual numbers of cores share the parts evenly.
inline Index parts_for(Index work, Index least_for_each) {
  constexpr Index kMostParts = 16;
  constexpr Index kLeastWork = 1U << 17U;  // multiplications, which take five starts of a thread
  Index parts = 1;
  while (parts < kMostParts && work >= 2 * parts * std::max(least_for_each, kLeastWork)) parts *= 2;
  return parts;
}

// Calls work(part, first, end) for equal parts of the range from 0 to `size`. After an exception no
// more parts begin, and it is thrown here once all threads have ended.
template <class Work>
void in_parts(Index size, Index parts, const Work& work) {
  if (parts == 1) return work(0, 0, size);
  std::atomic<Index> next = 0;
  const auto take_parts = [&](std::exception_ptr& failure) {
    try {
      for (Index part = next++; part < parts; part = next++) {
        work(part, size * part / parts, size * (part + 1) / parts);
      }
    } catch (...) {
      failure = std::current_exception();
      next = parts;
    }
  };
  std::vector<std::exception_ptr> failures(std::clamp<Index>(thread_limit, 1, parts));
  std::vector<std::thread> helpers;
  helpers.reserve(failures.size());
  std::fenv_t arithmetic;  // a new thread on Windows does not inherit it, and may round otherwise
  std::fegetenv(&arithmetic);
  try {
    for (std::size_t i = 1; i < failures.size(); ++i) {
      helpers.emplace_back([&, i] {
        is_helper_thread = true;
        std::fesetenv(&arithmetic);
        take_parts(failures[i]);
      });
    }
  } catch (const std::system_error&) {  // NOLINT(bugprone-empty-catch): fewer threads do it all
  }
  take_parts(failures[0]);
  for (std::thread& helper : helpers) helper.join();
  for (const std::exception_ptr& failure : failures) {
    if (failure) std::rethrow_exception(failure);
  }
}

}  // namespace logitbandit
