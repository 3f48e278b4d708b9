# Turns a module's `aoup_loop` into NumPy ufuncs.

cimport numpy as cnp
from cpython.object cimport PyObject

cnp.import_array()
cnp.import_ufunc()

cdef extern from "kernels/aoup_ufunc.h":
    ctypedef struct aoup_binding:
        const void *data
        int coordinates, inputs, outputs
    int aoup_instruction_set, aoup_threads
    const char *aoup_instruction_sets()
    void aoup_numpy_loop(char **args, cnp.npy_intp *count, cnp.npy_intp *strides, void *field)
    int aoup_compiled_call(const aoup_binding *field, char **args, const Py_ssize_t *strides, Py_ssize_t count, int type)
    void aoup_intercept_calls(object ufunc)
    enum: AOUP_DOUBLE, AOUP_SINGLE, AOUP_HALF, AOUP_MAX_ARGUMENTS
    void aoup_write_types(object value, int depth, unsigned char *types, Py_ssize_t count)
    object aoup_call_as(int type, object ufunc, PyObject **given, size_t count, PyObject *names)
    object (*aoup_mixed_call)(object ufunc, PyObject **given, Py_ssize_t count, PyObject *names, int coordinates)

include "aoup_numba.pxi"

# What one ufunc points to. NumPy wants an array of pointers to the loops' data.
cdef struct Field:
    aoup_binding binding
    void *pointer[1]

# Every ufunc has one loop, and all its arguments are doubles.
cdef cnp.PyUFuncGenericFunction loops[1]
cdef char doubles[AOUP_MAX_ARGUMENTS]
loops[0] = <cnp.PyUFuncGenericFunction>aoup_numpy_loop
for _index in range(AOUP_MAX_ARGUMENTS):
    doubles[_index] = cnp.NPY_DOUBLE


cdef object new_ufunc(Field *field, aoup_binding binding, const char *name, const char *doc):
    """NumPy keeps the pointers, so what they point to must outlive the ufunc."""
    field.binding = binding
    field.pointer[0] = &field.binding
    ufunc = cnp.PyUFunc_FromFuncAndData(
        loops, field.pointer, doubles, 1, binding.inputs, binding.outputs, cnp.PyUFunc_None,
        <char *>name, <char *>doc, 0,
    )
    ufunc.__module__ = __name__
    setattr(ufunc, NUMBA_NAME.decode(), (<size_t>&aoup_compiled_call, <size_t>&field.binding, binding.coordinates))
    aoup_intercept_calls(ufunc)
    return ufunc


cdef object call_type_by_type(object ufunc, PyObject **given, Py_ssize_t count, PyObject *names, int coordinates):
    """For a list that mixes types. Each point gets the value that it would get alone.

    `given` holds `count` positional arguments, and then the values of the keywords in `names`.
    """
    import numpy

    cdef Py_ssize_t k
    cdef cnp.ndarray types_on_axis
    usual = numpy.ndarray.__array_ufunc__
    for k in range(count):
        if getattr(type(<object>given[k]), "__array_ufunc__", usual) is not usual:
            # pandas and xarray call the ufunc again, with plain arrays beside the list.
            return aoup_call_as(AOUP_DOUBLE, ufunc, given, count, names)

    types = AOUP_DOUBLE
    for k in range(coordinates):
        types_on_axis = numpy.zeros(numpy.shape(<object>given[k]), numpy.uint8)
        aoup_write_types(<object>given[k], 0, <unsigned char *>types_on_axis.data, cnp.PyArray_SIZE(types_on_axis))
        types = numpy.maximum(types, types_on_axis)
    wanted = True  # the points that the caller's `where` selects
    if names and "where" in <object>names:
        k = (<object>names).index("where")
        wanted = <object>given[count + k]

    # The caller's own call comes last, since its output may overwrite an input.
    as_single = aoup_call_as(AOUP_SINGLE, ufunc, given, ufunc.nin, NULL)
    as_half = aoup_call_as(AOUP_HALF, ufunc, given, ufunc.nin, NULL)
    results = aoup_call_as(AOUP_DOUBLE, ufunc, given, count, names)
    copy_components(results, as_single, numpy.logical_and(wanted, types == AOUP_SINGLE))
    copy_components(results, as_half, numpy.logical_and(wanted, types == AOUP_HALF))
    return results


cdef object copy_components(object targets, object sources, object chosen):
    """A field with one component is an array, and any other a tuple of them."""
    import numpy

    if not isinstance(targets, tuple):
        targets, sources = (targets,), (sources,)
    for k in range(len(targets)):
        numpy.copyto(targets[k], sources[k], "unsafe", chosen)


aoup_mixed_call = call_type_by_type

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
