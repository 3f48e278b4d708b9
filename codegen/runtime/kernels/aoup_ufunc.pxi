# Turns a module's `aoup_loop` into NumPy ufuncs.

cimport numpy as cnp

cnp.import_array()
cnp.import_ufunc()

cdef extern from "kernels/aoup_ufunc.h":
    ctypedef struct aoup_binding:
        const void *data
        int coordinates, inputs, outputs
    int aoup_instruction_set, aoup_threads
    const char *aoup_instruction_sets()
    void aoup_numpy_loop(char **args, cnp.npy_intp *count, cnp.npy_intp *strides, void *field)
    void aoup_intercept_calls(object ufunc)

# NumPy wants an array of pointers to the loops' data.
cdef struct Field:
    aoup_binding binding
    void *pointer[1]

cdef cnp.PyUFuncGenericFunction loops[1]
cdef char doubles[16]
loops[0] = <cnp.PyUFuncGenericFunction>aoup_numpy_loop
for _index in range(16):
    doubles[_index] = cnp.NPY_DOUBLE


cdef object new_ufunc(Field *field, aoup_binding binding, const char *name, const char *doc):
    """NumPy keeps the pointers, so what they point to must outlive the ufunc."""
    field.binding, field.pointer[0] = binding, &field.binding
    ufunc = cnp.PyUFunc_FromFuncAndData(
        loops, field.pointer, doubles, 1, binding.inputs, binding.outputs, cnp.PyUFunc_None,
        <char *>name, <char *>doc, 0,
    )
    ufunc.__module__ = __name__
    aoup_intercept_calls(ufunc)
    return ufunc


INSTRUCTION_SETS = tuple(aoup_instruction_sets().decode().split())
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
