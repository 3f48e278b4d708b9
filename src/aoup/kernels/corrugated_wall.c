/* The patch kernel and its ufunc loop, for a corrugated wall. */

#define AOUP_KERNELS "aoup_corrugated_wall.h"
#include "aoup_patch_loop.h"
