#include "server/platform/memory.hpp"

#include <cstdlib>

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace cfgls {

void reuse_free_memory() {
#ifdef __GLIBC__
    constexpr int megabyte = 1 << 20U;
    mallopt(M_MMAP_THRESHOLD, 16 * megabyte);
    // No more than this, since malloc_trim does not release the top of another thread's arena.
    mallopt(M_TRIM_THRESHOLD, 4 * megabyte);
#endif
}

void release_free_memory() {
#ifdef __GLIBC__
    malloc_trim(0);
#endif
}

} // namespace cfgls
