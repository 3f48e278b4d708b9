# Written by `aoup generate`. Do not edit.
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

    /* NumPy's general call costs several times the kernel's work on one point. So plain floats go
       straight to the loop. Anything else, and any NaN with its warning, is left to NumPy. */
    static vectorcallfunc aoup_general_call;

    static PyObject *aoup_float64(double value) {
        PyObject *made = PyArrayScalar_New(Double);
        if (made) PyArrayScalar_ASSIGN(made, Double, value);
        return made;
    }

    static PyObject *aoup_scalar_call(PyObject *self, PyObject *const *given, size_t flags, PyObject *names) {
        const PyUFuncObject *ufunc = (const PyUFuncObject *)self;
        static const ptrdiff_t strides[16];
        double values[16];
        char *args[16];
        int plain = !names && PyVectorcall_NARGS(flags) == ufunc->nin;
        for (int k = 0; plain && k < ufunc->nin; k++)
            if ((plain = PyFloat_CheckExact(given[k]))) values[k] = PyFloat_AS_DOUBLE(given[k]);
        for (int k = 0; k < ufunc->nargs; k++) args[k] = (char *)(values + k);
        if (!plain || !aoup_loop(ufunc->data[0], args, strides, 1) || isnan(values[ufunc->nin]))
            return aoup_general_call(self, given, flags, names);
        if (ufunc->nout == 1) return aoup_float64(values[ufunc->nin]);
        PyObject *all = PyTuple_New(ufunc->nout);
        for (int k = 0; all && k < ufunc->nout; k++) {
            PyObject *one = aoup_float64(values[ufunc->nin + k]);
            if (one) PyTuple_SET_ITEM(all, k, one);
            else Py_CLEAR(all);
        }
        return all;
    }

    static void aoup_speed_scalars(PyObject *ufunc) {
        aoup_general_call = ((PyUFuncObject *)ufunc)->vectorcall;
        ((PyUFuncObject *)ufunc)->vectorcall = aoup_scalar_call;
    }
    """
    void aoup_speed_scalars(object ufunc)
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
    aoup_speed_scalars(ufunc)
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
