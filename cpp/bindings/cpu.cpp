// Tells which kernels this processor can run, without loading any.
#include <Python.h>

#include <array>

namespace {

PyObject* has_avx2(PyObject* /*module*/, PyObject* /*arguments*/) {
  // These are the extensions that the AVX2 kernels are compiled with.
  const bool supported = __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma") &&
                         __builtin_cpu_supports("bmi") && __builtin_cpu_supports("bmi2");
  return PyBool_FromLong(supported ? 1 : 0);
}

PyObject* has_avx512(PyObject* /*module*/, PyObject* /*arguments*/) {
  // These are the ones that the AVX-512 losses add.
  const bool supported = __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512dq") &&
                         __builtin_cpu_supports("avx512vl");
  return PyBool_FromLong(supported ? 1 : 0);
}

std::array<PyMethodDef, 3> methods{{{"has_avx2", has_avx2, METH_NOARGS, nullptr},
                                    {"has_avx512", has_avx512, METH_NOARGS, nullptr},
                                    {}}};

PyModuleDef definition = {
    PyModuleDef_HEAD_INIT, "_cpu", nullptr, 0, methods.data(), nullptr, nullptr, nullptr, nullptr};

}  // namespace

// NOLINTNEXTLINE(bugprone-reserved-identifier): Python fixes this name
PyMODINIT_FUNC PyInit__cpu() {
  return PyModule_Create(&definition);
}
