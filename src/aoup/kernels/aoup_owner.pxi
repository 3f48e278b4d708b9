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
    """A kernel trusts its tables, so each is checked before it is handed over."""
    if not condition:
        raise ValueError(f"malformed tables: {message}")


cdef class _Owner:
    """Holds everything that one ufunc points to. The ufunc in turn keeps its owner alive."""

    cdef Field binding
    cdef list buffers

    def __cinit__(self):
        self.buffers = []

    cdef void *keep(self, values, dtype, spare=0) except NULL:
        """A copy aligned to 64 bytes, followed by `spare` zeros that a vector's load may touch."""
        values = np.asarray(values, dtype)
        memory = np.zeros(values.nbytes + spare * values.itemsize + 64, np.uint8)
        start = -<size_t>cnp.PyArray_DATA(memory) % 64
        aligned = memory[start : start + values.nbytes].view(dtype)
        aligned[:] = values.reshape(-1)
        self.buffers.append(aligned)
        return cnp.PyArray_DATA(aligned)

    cdef object finish(self, name, aoup_binding binding):
        """The ufunc of the tables that this object holds."""
        label = name.encode()
        self.buffers.append(label)
        ufunc = new_ufunc(&self.binding, binding, label, NULL)
        give_to_ufunc(ufunc, self)
        return ufunc
