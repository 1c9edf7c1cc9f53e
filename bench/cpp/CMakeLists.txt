find_package(benchmark REQUIRED)

add_library(wide_kernels SHARED wide_kernels.cpp)
target_link_libraries(wide_kernels PRIVATE avx2_kernels)

add_executable(microbenchmarks main.cpp microbenchmarks.cpp sparse_posterior.cpp)
target_link_libraries(microbenchmarks PRIVATE logitbandit wide_kernels benchmark::benchmark)
