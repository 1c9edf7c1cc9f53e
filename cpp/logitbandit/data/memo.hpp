#pragma once

#include <atomic>
#include <memory>

namespace logitbandit {

// A value that is worked out at its first use. Readers never wait: of two that race, both work it
// out. A copy starts empty, since it is made to be changed.
template <class Value>
class Memo {
 public:
  Memo() = default;
  Memo(const Memo& /*other*/) {}
  ~Memo() { clear(); }

  Memo& operator=(const Memo& other) {
    if (this != &other) clear();
    return *this;
  }

  template <class Make>
  const Value& get(const Make& make) const {
    const Value* known = value_;
    if (known != nullptr) return *known;
    auto made = std::make_unique<const Value>(make());
    return value_.compare_exchange_strong(known, made.get()) ? *made.release() : *known;
  }

  // Not while others read it.
  void clear() { std::unique_ptr<const Value>(value_.exchange(nullptr)).reset(); }

 private:
  mutable std::atomic<const Value*> value_ = nullptr;
};

}  // namespace logitbandit
