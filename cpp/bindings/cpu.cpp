// Tells which build of the core this processor can run, without loading either.
#include <Python.h>

#include <array>

namespace {

PyObject* has_avx2(PyObject* /*module*/, PyObject* /*arguments*/) {
  // These are the extensions that the AVX2 build is compiled with.
  const bool supported = __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma") &&
                         __builtin_cpu_supports("bmi") && __builtin_cpu_supports("bmi2");
  return PyBool_FromLong(supported ? 1 : 0);
}

std::array<PyMethodDef, 2> methods{{{"has_avx2", has_avx2, METH_NOARGS, nullptr}, {}}};

PyModuleDef definition = {
    PyModuleDef_HEAD_INIT, "_cpu", nullptr, 0, methods.data(), nullptr, nullptr, nullptr, nullptr};

}  // namespace

// NOLINTNEXTLINE(bugprone-reserved-identifier): Python fixes this name
PyMODINIT_FUNC PyInit__cpu() {
  return PyModule_Create(&definition);
}
