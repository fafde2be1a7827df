// Fresh pages from the system cost more than reading a large grammar does. These only have an effect with glibc.
#pragma once

namespace cfgls {

/// From now on the process keeps what it frees, for the next edit.
void reuse_free_memory();
/// Gives that back to the system.
void release_free_memory();

} // namespace cfgls
