# For ufuncs that are made at run time, from tables.

import numpy as np

cdef extern from "kernels/aoup_types.h":
    enum:
        AOUP_MAX_AXES, AOUP_MAX_FACTORS, AOUP_MAX_OUTPUTS
        AOUP_MAX_ORDERS, AOUP_MAX_POLYNOMIALS
    ctypedef struct aoup_row:
        pass

cdef extern from *:
    """
    static void give_to_ufunc(PyObject *ufunc, PyObject *owner) {
        Py_INCREF(owner);
        ((PyUFuncObject *)ufunc)->obj = owner;
    }
    """
    void give_to_ufunc(object ufunc, object owner)


cdef require(condition, message):
    if not condition:
        raise ValueError(f"malformed tables: {message}")


cdef class _Owner:
    """Holds everything that one ufunc points to."""

    cdef Field bound
    cdef list kept

    def __cinit__(self):
        self.kept = []

    cdef void *keep(self, values, dtype, spare=0) except NULL:
        """An aligned copy, followed by `spare` zeros that a vector's load may touch."""
        values = np.asarray(values, dtype)
        memory = np.zeros(values.nbytes + spare * values.itemsize + 64, np.uint8)
        aligned = memory[-<size_t>cnp.PyArray_DATA(memory) % 64 :][: values.nbytes].view(dtype)
        aligned[:] = values.reshape(-1)
        self.kept.append(aligned)
        return cnp.PyArray_DATA(aligned)

    cdef object finish(self, name, aoup_binding binding):
        label = name.encode()
        self.kept.append(label)
        made = new_ufunc(&self.bound, binding, label, NULL)
        give_to_ufunc(made, self)
        return made
