// The losses alone, compiled for AVX-512. The AVX2 core takes them in place of its own, which gives
// most of the gain of a third core for a small part of the time that one takes to compile.
#include <Python.h>

#include "logitbandit/loss/make_loss.hpp"

namespace {

PyModuleDef definition = {PyModuleDef_HEAD_INIT,
                          "_avx512_losses",
                          nullptr,
                          0,
                          nullptr,
                          nullptr,
                          nullptr,
                          nullptr,
                          nullptr};

}  // namespace

// NOLINTNEXTLINE(bugprone-reserved-identifier): Python fixes this name
PyMODINIT_FUNC PyInit__avx512_losses() {
  PyObject* module = PyModule_Create(&definition);
  if (module == nullptr) return nullptr;
  PyObject* capsule = PyCapsule_New(static_cast<void*>(&logitbandit::make_loss), nullptr, nullptr);
  if (PyModule_AddObjectRef(module, "make_loss", capsule) < 0) Py_CLEAR(module);
  Py_XDECREF(capsule);
  return module;
}
