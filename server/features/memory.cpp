#include "server/features/memory.hpp"

#include <cstdlib>

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace cfgls {

void reuse_free_memory() {
#ifdef __GLIBC__
    constexpr int megabyte = 1 << 20U;
    mallopt(M_MMAP_THRESHOLD, 16 * megabyte);
    mallopt(M_TRIM_THRESHOLD, 128 * megabyte);
    // Of the other arenas, malloc_trim would not release the tops.
    mallopt(M_ARENA_MAX, 1);
#endif
}

void release_free_memory() {
#ifdef __GLIBC__
    malloc_trim(0);
#endif
}

} // namespace cfgls
