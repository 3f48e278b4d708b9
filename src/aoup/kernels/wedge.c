/* The patch kernel and its ufunc loop, for a wedge. */

#define AOUP_KERNELS "aoup_wedge.h"
#include "aoup_patch_loop.h"
