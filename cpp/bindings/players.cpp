#include <cstdint>

#include "bindings/common.hpp"
#include "bindings/parts.hpp"

namespace logitbandit::bindings {
namespace {

// What the `capsule` of a NumPy bit generator points to, by NumPy's C interface for random numbers.
struct BitGenerator {
  void* state;
  std::uint64_t (*next_uint64)(void* state);
  std::uint32_t (*next_uint32)(void* state);
  double (*next_double)(void* state);
};

// Draws as a NumPy `Generator` does, from its stream. Only normals and warnings take the GIL.
class PythonHost final : public Host {
 public:
  PythonHost(double epsilon, py::object generator, py::function warn)
      : Host(epsilon),
        generator_(std::move(generator)),
        warn_(std::move(warn)),
        bits_(py::capsule(generator_.attr("bit_generator").attr("capsule"))
                  .get_pointer<BitGenerator>()) {}

  double uniform() override { return bits_->next_double(bits_->state); }

  // Lemire's method: the high half of a product, unless the low half shows that it is biased.
  Index below(Index count) override {
    if (count == 1) return 0;
    const auto range = static_cast<std::uint32_t>(count);
    while (true) {
      const std::uint64_t product = std::uint64_t{bits_->next_uint32(bits_->state)} * range;
      if (static_cast<std::uint32_t>(product) >= (0U - range) % range) {
        return static_cast<Index>(product >> 32U);
      }
    }
  }

  Vector normals(Index count) override {
    return ReleasedGil::held([&] {
      const Readable<double> drawn(generator_.attr("standard_normal")(count));
      return Vector(Vector::Map(drawn.data(), count));
    });
  }

  void warn() override {
    ReleasedGil::held([&] { warn_(); });
  }

 private:
  py::object generator_;
  py::function warn_;
  BitGenerator* bits_;
};

}  // namespace

void bind_players(py::module_& module) {
  py::class_<Host, std::shared_ptr<Host>>(module, "Host", py::module_local())
      .def(py::init([](double epsilon, py::object generator, py::function warn) {
        return std::shared_ptr<Host>(
            new PythonHost(epsilon, std::move(generator), std::move(warn)));
      }));
  py::class_<Player>(module, "Player", py::module_local()).def("play", &Player::play, WithoutGil());
}

}  // namespace logitbandit::bindings
