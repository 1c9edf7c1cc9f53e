find_package(benchmark REQUIRED)

add_library(wide_kernels SHARED wide_kernels.cpp ${kernel_sources})
set_up_kernels(wide_kernels "${avx2_flags}")

add_executable(microbenchmarks main.cpp microbenchmarks.cpp sparse_posterior.cpp)
target_link_libraries(microbenchmarks PRIVATE logitbandit wide_kernels benchmark::benchmark)
