/* The C side of aoup_ufunc.pxi: NumPy's loop, and what runs before NumPy converts the arguments.

   A call from Python first reaches `aoup_scalar_call`, which serves plain floats itself. Any other goes
   on to `aoup_general_call`, which notes the type of the coordinates and hands over to NumPy. NumPy then
   calls `aoup_numpy_loop`, with doubles. */
#ifndef AOUP_UFUNC_H
#define AOUP_UFUNC_H

#include "aoup_number_types.h"
#include "aoup_overlap.h"

/* The settings of this module. */
static int aoup_instruction_set = 0, aoup_threads = 1;
/* Of the call under way. The loop sees only doubles, so it cannot tell what they were. */
static __thread double aoup_coarseness = 1.0;

static void aoup_numpy_loop(char **args, const npy_intp *count, const npy_intp *strides, void *field) {
    const aoup_call call = {args, (const ptrdiff_t *)strides, count[0], aoup_threads,
                            aoup_instruction_set, aoup_coarseness};
    if (!aoup_loop_in_order((const aoup_binding *)field, call)) {
        const PyGILState_STATE held = PyGILState_Ensure();
        PyErr_NoMemory();
        PyGILState_Release(held);
    }
}

/* What code that Numba compiled calls: see aoup_numba.pxi. It needs no interpreter, and its outputs are
   new arrays, which overlap no input. `type` is that of the coordinates. Returns 0 when out of memory. */
static int aoup_compiled_call(const aoup_binding *field, char **args, const ptrdiff_t *strides, ptrdiff_t count,
                              int type) {
    const aoup_call call = {args, strides, count, aoup_threads, aoup_instruction_set, aoup_coarseness_of[type]};
    return !count || aoup_loop(field->data, &call);
}

static vectorcallfunc aoup_numpy_call; /* what a call of the ufunc would have run */

/* NumPy's call, with every coordinate taken to be of that type. */
static PyObject *aoup_call_as(int type, PyObject *self, PyObject *const *given, size_t flags, PyObject *names) {
    const double outer = aoup_coarseness; /* This call may be nested in another. */
    aoup_coarseness = aoup_coarseness_of[type];
    PyObject *result = aoup_numpy_call(self, given, flags, names);
    aoup_coarseness = outer;
    return result;
}

/* aoup_ufunc.pxi sets this to its `call_type_by_type`. */
static PyObject *(*aoup_mixed_call)(PyObject *self, PyObject **given, Py_ssize_t count, PyObject *names,
                                    int coordinates);

/* A point has the coarsest type among its coordinates. */
static PyObject *aoup_general_call(PyObject *self, PyObject *const *given, size_t flags, PyObject *names) {
    const aoup_binding *field = (const aoup_binding *)((PyUFuncObject *)self)->data[0];
    const Py_ssize_t count = PyVectorcall_NARGS(flags);
    int coarsest = AOUP_DOUBLE;
    for (int k = 0; k < field->coordinates && count >= field->inputs; k++) {
        const int type = aoup_type_of(given[k], 0);
        if (type > coarsest) coarsest = type;
    }
    if (coarsest == AOUP_MIXED) return aoup_mixed_call(self, (PyObject **)given, count, names, field->coordinates);
    return aoup_call_as(coarsest, self, given, flags, names);
}

static PyObject *aoup_float64(double value) {
    PyObject *scalar = PyArrayScalar_New(Double);
    if (scalar) PyArrayScalar_ASSIGN(scalar, Double, value);
    return scalar;
}

/* NumPy's general call costs several times the kernel's work on one point. So plain floats go
   straight to the loop. Anything else, and any NaN with its warning, is left to NumPy. */
static PyObject *aoup_scalar_call(PyObject *self, PyObject *const *given, size_t flags, PyObject *names) {
    const aoup_binding *field = (const aoup_binding *)((PyUFuncObject *)self)->data[0];
    static const ptrdiff_t strides[AOUP_MAX_ARGUMENTS]; /* all zero */
    double values[AOUP_MAX_ARGUMENTS];
    double *results = values + field->inputs;
    char *args[AOUP_MAX_ARGUMENTS];
    const aoup_call call = {.args = args, .strides = strides, .count = 1, .threads = 1,
                            .instruction_set = aoup_instruction_set, .coarseness = 1.0};
    int is_plain = !names && PyVectorcall_NARGS(flags) == field->inputs;
    for (int k = 0; is_plain && k < field->inputs; k++) {
        is_plain = PyFloat_CheckExact(given[k]);
        if (is_plain) values[k] = PyFloat_AS_DOUBLE(given[k]);
    }
    for (int k = 0; k < field->inputs + field->outputs; k++) args[k] = (char *)(values + k);
    if (!is_plain || !aoup_loop(field->data, &call) || isnan(results[0]))
        return aoup_general_call(self, given, flags, names);
    if (field->outputs == 1) return aoup_float64(results[0]);
    PyObject *components = PyTuple_New(field->outputs);
    for (int k = 0; components && k < field->outputs; k++) {
        PyObject *component = aoup_float64(results[k]);
        if (component) PyTuple_SET_ITEM(components, k, component);
        else Py_CLEAR(components);
    }
    return components;
}

/* NumPy's header shows the `vectorcall` slot, but its manual does not. A test guards its use. */
static void aoup_intercept_calls(PyObject *ufunc) {
    aoup_numpy_call = ((PyUFuncObject *)ufunc)->vectorcall;
    ((PyUFuncObject *)ufunc)->vectorcall = aoup_scalar_call;
}

#endif
