#define AOUP_KERNELS "aoup_corrugated_wall.h"
#include "aoup_patch_loop.h"
