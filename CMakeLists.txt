cmake_minimum_required(VERSION 3.18...4.0)
project(logitbandit LANGUAGES CXX)

option(LOGITBANDIT_PYTHON "Build the Python extension modules" ON)
option(LOGITBANDIT_AVX2 "Add kernels for AVX2 and AVX-512, on x86-64 with GCC or Clang" ON)
option(LOGITBANDIT_BENCHMARKS "Build the microbenchmarks; needs Google Benchmark" OFF)
option(LOGITBANDIT_SANITIZE "Build with AddressSanitizer and UBSan" OFF)
option(LOGITBANDIT_WERROR "Treat compiler warnings as errors" OFF)
# Grouped, a first build is quickest. Apart, a change to one learner rebuilds only that learner.
string(COMPARE NOTEQUAL "${SKBUILD_STATE}" editable built_once)
option(LOGITBANDIT_UNITY "Compile the source files in a few groups" ${built_once})

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release)
endif()
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)

# What every part is compiled with.
add_library(common INTERFACE)
target_compile_features(common INTERFACE cxx_std_20)
target_include_directories(common INTERFACE cpp)
target_include_directories(common SYSTEM INTERFACE cpp/third_party/eigen)
if(MSVC)
  # A group of files has more sections than an object's usual limit. C5030 is for [[gnu::flatten]].
  target_compile_options(common INTERFACE /bigobj /utf-8 /wd5030)
else()
  # The kernels are unrolled by hand, so -O3 would mostly lengthen the build.
  target_compile_options(common INTERFACE -Wall -Wextra -ffp-contract=fast -fno-math-errno
                         $<$<CONFIG:Release>:-O2> $<$<BOOL:${LOGITBANDIT_WERROR}>:-Werror>)
endif()
if(MINGW)
  # GCC cannot align Windows' stack for wide vectors, and only some of its builds allow for that.
  target_compile_options(common INTERFACE -Wa,-mbig-obj
                         $<$<CXX_COMPILER_ID:GNU>:-Wa,-muse-unaligned-vector-move>)
  # Python does not look on the PATH for the compiler's libraries.
  target_link_options(common INTERFACE -static)
endif()
if(LOGITBANDIT_SANITIZE)
  target_compile_options(common INTERFACE -fsanitize=address,undefined
                         -fno-sanitize-recover=all -O1 -UNDEBUG)
  target_link_options(common INTERFACE -fsanitize=address,undefined)
endif()

# Keep in step with cpp/bindings/cpu.cpp.
if(LOGITBANDIT_AVX2 AND NOT MSVC AND CMAKE_SYSTEM_PROCESSOR MATCHES "^(x86_64|AMD64)$"
   AND NOT CMAKE_OSX_ARCHITECTURES MATCHES "arm64")
  set(avx2_flags -mavx2 -mfma -mbmi -mbmi2)
  # GCC 12 warns of its own AVX-512 headers. The others compile the same code with the warning on.
  set(avx512_flags ${avx2_flags} -mavx512f -mavx512dq -mavx512vl
      $<$<CXX_COMPILER_ID:GNU>:-Wno-uninitialized> $<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized>)
  # Matrices pass between modules, so all align them as the widest needs.
  target_compile_definitions(common INTERFACE EIGEN_MAX_ALIGN_BYTES=64)
endif()

file(GLOB kernel_sources CONFIGURE_DEPENDS cpp/logitbandit/kernels/*.cpp)
file(GLOB solver_sources CONFIGURE_DEPENDS cpp/logitbandit/solver/*.cpp cpp/logitbandit/learners/*.cpp)
file(GLOB rival_sources CONFIGURE_DEPENDS cpp/logitbandit/learners/rivals/*.cpp)
file(GLOB binding_sources CONFIGURE_DEPENDS cpp/bindings/classes/*.cpp)
list(APPEND binding_sources cpp/bindings/adaptive.cpp cpp/bindings/learners.cpp
     cpp/bindings/delays.cpp cpp/bindings/module.cpp cpp/bindings/players.cpp
     cpp/bindings/solver.cpp)

# The core, for the baseline. The files of a group share most of their templates.
set(shared_sources cpp/logitbandit/kernels.cpp ${kernel_sources} ${solver_sources})
add_library(logitbandit STATIC ${shared_sources} ${rival_sources}
            cpp/logitbandit/learners/posterior/adaptive_ucb.cpp)
find_package(Threads REQUIRED)
target_link_libraries(logitbandit PUBLIC common Threads::Threads)
set_target_properties(logitbandit PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
set_source_files_properties(${shared_sources} PROPERTIES UNITY_GROUP dense)
if(LOGITBANDIT_UNITY)
  set_source_files_properties(${rival_sources} PROPERTIES UNITY_GROUP dense)
endif()

# Wider kernels get a library of their own, and never link the core: the linker would merge the
# inline functions of the two.
function(add_kernels name flags)
  add_library(${name} OBJECT EXCLUDE_FROM_ALL ${ARGN})
  target_link_libraries(${name} PUBLIC common)
  target_compile_options(${name} PUBLIC ${flags})
  set_target_properties(${name} PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
endfunction()

function(add_kernel_module kernels installer)
  Python_add_library(_${kernels} MODULE WITH_SOABI cpp/bindings/wide_kernels.cpp)
  target_link_libraries(_${kernels} PRIVATE ${kernels})
  target_compile_definitions(_${kernels} PRIVATE LOGITBANDIT_MODULE=_${kernels}
                             LOGITBANDIT_INSTALL=${installer})
  install(TARGETS _${kernels} DESTINATION logitbandit)
endfunction()

if(LOGITBANDIT_PYTHON)
  find_package(Python 3.11 REQUIRED COMPONENTS Interpreter Development.Module)
  find_package(pybind11 CONFIG REQUIRED)
  pybind11_add_module(_core NO_EXTRAS ${binding_sources})
  set_target_properties(_core PROPERTIES UNITY_BUILD ${LOGITBANDIT_UNITY} UNITY_BUILD_BATCH_SIZE 0)
  target_link_libraries(_core PRIVATE logitbandit)
  install(TARGETS _core DESTINATION logitbandit)
  if(avx2_flags)
    add_kernel_module(avx2_kernels install_kernels)
    add_kernel_module(avx512_kernels install_losses)
    Python_add_library(_cpu MODULE WITH_SOABI cpp/bindings/cpu.cpp)
    install(TARGETS _cpu DESTINATION logitbandit)
  endif()
endif()

# After the bindings, which take longer to compile and so should start sooner.
add_kernels(avx2_kernels "${avx2_flags}" ${kernel_sources})
# The losses have most of the gain from AVX-512.
add_kernels(avx512_kernels "${avx512_flags}" cpp/logitbandit/kernels/losses.cpp)

if(LOGITBANDIT_BENCHMARKS)
  add_subdirectory(bench/cpp)
endif()
