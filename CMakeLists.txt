cmake_minimum_required(VERSION 3.18...4.0)
project(logitbandit LANGUAGES CXX)

option(LOGITBANDIT_PYTHON "Build the Python extension modules" ON)
option(LOGITBANDIT_AVX2 "Also build for AVX2 and AVX-512, on x86-64 with GCC or Clang" ON)
option(LOGITBANDIT_BENCHMARKS "Build the microbenchmarks; needs Google Benchmark" OFF)
option(LOGITBANDIT_SANITIZE "Build with AddressSanitizer and UBSan" OFF)
option(LOGITBANDIT_WERROR "Treat compiler warnings as errors" OFF)

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release)
endif()
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)

# The core is header-only, so no object file is ever shared between instruction sets.
add_library(logitbandit INTERFACE)
target_compile_features(logitbandit INTERFACE cxx_std_20)
target_include_directories(logitbandit INTERFACE cpp)
target_include_directories(logitbandit SYSTEM INTERFACE cpp/third_party/eigen)
if(NOT MSVC)
  # The kernels are unrolled by hand, so -O3 would mostly lengthen the build.
  target_compile_options(logitbandit INTERFACE -Wall -Wextra -ffp-contract=fast -fno-math-errno
                         $<$<CONFIG:Release>:-O2> $<$<BOOL:${LOGITBANDIT_WERROR}>:-Werror>)
endif()
if(LOGITBANDIT_SANITIZE)
  target_compile_options(logitbandit INTERFACE -fsanitize=address,undefined
                         -fno-sanitize-recover=all -O1 -UNDEBUG)
  target_link_options(logitbandit INTERFACE -fsanitize=address,undefined)
endif()

# Keep in step with cpp/bindings/cpu.cpp.
if(LOGITBANDIT_AVX2 AND NOT MSVC AND CMAKE_SYSTEM_PROCESSOR MATCHES "^(x86_64|AMD64)$"
   AND NOT CMAKE_OSX_ARCHITECTURES MATCHES "arm64")
  # Matrices pass between these two builds, so both align them as the wider one needs.
  set(avx2_flags -mavx2 -mfma -mbmi -mbmi2 -DEIGEN_MAX_ALIGN_BYTES=64)
  set(avx512_flags ${avx2_flags} -mavx512f -mavx512dq -mavx512vl)
endif()

function(add_core name)
  pybind11_add_module(${name} NO_EXTRAS cpp/bindings/module.cpp)
  target_link_libraries(${name} PRIVATE logitbandit)
  target_compile_definitions(${name} PRIVATE LOGITBANDIT_MODULE=${name})
  target_compile_options(${name} PRIVATE ${ARGN})
  install(TARGETS ${name} DESTINATION logitbandit)
endfunction()

if(LOGITBANDIT_PYTHON)
  find_package(Python 3.11 REQUIRED COMPONENTS Interpreter Development.Module)
  find_package(pybind11 CONFIG REQUIRED)
  add_core(_core)
  if(avx2_flags)
    add_core(_core_avx2 ${avx2_flags})
    Python_add_library(_cpu MODULE WITH_SOABI cpp/bindings/cpu.cpp)
    Python_add_library(_avx512_losses MODULE WITH_SOABI cpp/bindings/avx512_losses.cpp)
    target_link_libraries(_avx512_losses PRIVATE logitbandit)
    # GCC 12 warns of its own AVX-512 headers. The cores compile the same code with the warning on.
    target_compile_options(_avx512_losses PRIVATE ${avx512_flags} -fvisibility=hidden
                           "$<$<CXX_COMPILER_ID:GNU>:-Wno-uninitialized;-Wno-maybe-uninitialized>")
    install(TARGETS _cpu _avx512_losses DESTINATION logitbandit)
  endif()
endif()

if(LOGITBANDIT_BENCHMARKS)
  add_subdirectory(bench/cpp)
endif()
