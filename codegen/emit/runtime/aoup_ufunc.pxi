# Turns a module's `aoup_loop` into NumPy ufuncs.

cimport numpy as cnp
from libc.stddef cimport ptrdiff_t

cnp.import_array()
cnp.import_ufunc()

cdef extern from *:
    """
    extern int aoup_instruction_set, aoup_threads;
    int aoup_instruction_sets(void);
    int aoup_loop(const void *data, char **args, const ptrdiff_t *strides, ptrdiff_t count);
    """
    int aoup_instruction_set, aoup_threads
    int aoup_instruction_sets()
    int aoup_loop(const void *data, char **args, const ptrdiff_t *strides, ptrdiff_t count) nogil


cdef void loop(char **args, cnp.npy_intp *count, cnp.npy_intp *strides, void *data) noexcept nogil:
    if not aoup_loop(data, args, <const ptrdiff_t *>strides, count[0]):
        with gil:
            report_no_memory()


cdef extern from *:
    void report_no_memory "PyErr_NoMemory"()

cdef cnp.PyUFuncGenericFunction loops[1]
cdef char doubles[16]
loops[0] = <cnp.PyUFuncGenericFunction>loop
for _index in range(16):
    doubles[_index] = cnp.NPY_DOUBLE


cdef object new_ufunc(void **data, int inputs, int outputs, const char *name, const char *doc):
    """NumPy keeps the pointers, so what they point to must outlive the ufunc."""
    ufunc = cnp.PyUFunc_FromFuncAndData(
        loops, data, doubles, 1, inputs, outputs, cnp.PyUFunc_None, <char *>name, <char *>doc, 0
    )
    ufunc.__module__ = __name__
    return ufunc


INSTRUCTION_SETS = ("baseline", "avx2", "avx512")[: aoup_instruction_sets()]
aoup_instruction_set = len(INSTRUCTION_SETS) - 1


def use_instruction_set(name):
    """Choose among `INSTRUCTION_SETS` for this module, and return the one used until now."""
    global aoup_instruction_set
    if name not in INSTRUCTION_SETS:
        raise ValueError(f"name must be one of {INSTRUCTION_SETS} on this CPU, got {name!r}")
    before = INSTRUCTION_SETS[aoup_instruction_set]
    aoup_instruction_set = INSTRUCTION_SETS.index(name)
    return before


def set_num_threads(count):
    """How many threads share a large array in this module."""
    global aoup_threads
    if isinstance(count, bool) or count not in range(1, 65):
        raise ValueError(f"count must be an integer from 1 to 64, got {count!r}")
    aoup_threads = int(count)
