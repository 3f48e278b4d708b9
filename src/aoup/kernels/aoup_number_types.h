/* The floating-point type in which a caller gave each coordinate.

   A point within a few roundings of a wall counts as on it, and a float32 rounds more than a double.
   The loops see only doubles, so the type is read here, before NumPy converts the arguments. */
#ifndef AOUP_NUMBER_TYPES_H
#define AOUP_NUMBER_TYPES_H

#include <float.h>

/* From the finest to the coarsest. An integer counts as a double. A list may mix several. */
enum { AOUP_DOUBLE, AOUP_SINGLE, AOUP_HALF, AOUP_MIXED };

/* How many times more each type rounds than a double does. */
static const double aoup_coarseness_of[] = {1.0, FLT_EPSILON / DBL_EPSILON, 0x1p-10 / DBL_EPSILON};

static int aoup_is_list(PyObject *value) { return PyList_Check(value) || PyTuple_Check(value); }

static int aoup_type_of_array(PyObject *array) {
    const int type = PyArray_TYPE((PyArrayObject *)array);
    return type == NPY_FLOAT ? AOUP_SINGLE : type == NPY_HALF ? AOUP_HALF : AOUP_DOUBLE;
}

/* The type of the numbers in `value`. `depth` counts the lists around it.
   What NumPy will refuse may count as any type. */
static int aoup_type_of(PyObject *value, int depth) {
    if (PyFloat_Check(value) || PyLong_Check(value)) return AOUP_DOUBLE;
    if (PyArray_Check(value)) return aoup_type_of_array(value);
    if (PyArray_IsScalar(value, Float)) return AOUP_SINGLE;
    if (PyArray_IsScalar(value, Half)) return AOUP_HALF;
    if (PyArray_IsScalar(value, Generic)) return AOUP_DOUBLE;
    if (aoup_is_list(value)) {
        if (depth == NPY_MAXDIMS) return AOUP_MIXED; /* which ends the search in a list that holds itself */
        int shared = AOUP_DOUBLE;
        for (Py_ssize_t i = 0; i < PySequence_Fast_GET_SIZE(value); i++) {
            const int type = aoup_type_of(PySequence_Fast_GET_ITEM(value, i), depth + 1);
            if (type == AOUP_MIXED || (i && type != shared)) return AOUP_MIXED;
            shared = type;
        }
        return shared;
    }
    /* pandas, xarray and Dask call the ufunc again, with plain arrays. */
    if (!depth && PyObject_HasAttrString((PyObject *)Py_TYPE(value), "__array_ufunc__")) return AOUP_DOUBLE;
    PyObject *array = PyArray_FROM_O(value);
    if (!array) {
        PyErr_Clear();
        return AOUP_DOUBLE;
    }
    const int type = aoup_type_of_array(array);
    Py_DECREF(array);
    return type;
}

/* Writes the type of each of the `count` numbers in `value`, in the order of NumPy's array of them. */
static void aoup_write_types(PyObject *value, int depth, unsigned char *types, Py_ssize_t count) {
    const int type = aoup_type_of(value, depth);
    if (type != AOUP_MIXED || depth == NPY_MAXDIMS) {
        memset(types, type, count);
        return;
    }
    const Py_ssize_t items = PySequence_Fast_GET_SIZE(value);
    const Py_ssize_t per_item = items ? count / items : 0;
    /* Converting an item runs the caller's code, which may shorten the list. */
    for (Py_ssize_t i = 0; i < items && i < PySequence_Fast_GET_SIZE(value); i++)
        aoup_write_types(PySequence_Fast_GET_ITEM(value, i), depth + 1, types + i * per_item, per_item);
}

#endif
