// A module of kernels for one instruction set. LOGITBANDIT_MODULE is its name, and
// LOGITBANDIT_INSTALL the function that enters them in the core's table.
#include <Python.h>

#include "logitbandit/kernels.hpp"

#define LOGITBANDIT_JOIN(left, right) left##right
#define LOGITBANDIT_INIT(name) LOGITBANDIT_JOIN(PyInit_, name)

namespace {

logitbandit::KernelInstaller install = logitbandit::LOGITBANDIT_INSTALL;

PyModuleDef definition = {PyModuleDef_HEAD_INIT,
                          Py_STRINGIFY(LOGITBANDIT_MODULE),
                          nullptr,
                          0,
                          nullptr,
                          nullptr,
                          nullptr,
                          nullptr,
                          nullptr};

}  // namespace

PyMODINIT_FUNC LOGITBANDIT_INIT(LOGITBANDIT_MODULE)() {
  PyObject* module = PyModule_Create(&definition);
  if (module == nullptr) return nullptr;
  PyObject* capsule = PyCapsule_New(static_cast<void*>(&install), nullptr, nullptr);
  if (PyModule_AddObjectRef(module, "install", capsule) < 0) Py_CLEAR(module);
  Py_XDECREF(capsule);
  return module;
}
