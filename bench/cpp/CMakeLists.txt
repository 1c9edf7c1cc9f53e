find_package(benchmark REQUIRED)

add_executable(microbenchmarks microbenchmarks.cpp sparse_posterior.cpp)
target_link_libraries(microbenchmarks PRIVATE logitbandit benchmark::benchmark_main)
target_compile_options(microbenchmarks PRIVATE ${avx2_flags})
