# Lets `numba.njit` call every ufunc of aoup_ufunc.pxi.
#
# A generated module is one file that needs only NumPy, so it carries this Python as text, which costs the
# C compiler nothing. The first module to be imported runs WATCH, in a Python module that all the others
# share. GLUE is run there when Numba first meets one of our ufuncs. Neither makes a program import Numba.

cdef extern from "Python.h":
    enum: Py_file_input
    PyObject *PyImport_AddModule(const char *name) except NULL
    object PyRun_String(const char *text, int start, object globals, object locals)

# The name of the shared module, and of the attribute in which a ufunc keeps what GLUE needs of it.
# Modules of several releases may meet, so its number must change whenever GLUE or `aoup_compiled_call` does.
cdef const char *NUMBA_NAME = "_aoup_numba_1"

cdef const char *WATCH = '''
import sys


def join_numba():
    """Has Numba ask `type_of` about our ufuncs. Returns False if Numba is not imported yet."""
    typeof = getattr(sys.modules.get("numba.core.typing.typeof"), "typeof_impl", None)
    if typeof is None:
        return False
    ufunc_class = sys.modules["numpy"].ufunc
    usual = typeof.dispatch(ufunc_class)

    @typeof.register(ufunc_class)
    def typeof_ufunc(ufunc, context):
        if not hasattr(ufunc, __name__):
            return usual(ufunc, context)
        if "type_of" not in globals():
            exec(GLUE, globals())
        return type_of(ufunc)

    return True


class NumbaWatcher:
    """Finds no module. It only sees each import, and leaves once Numba's are under way."""

    def find_spec(self, name, path=None, target=None):
        if name.startswith("numba.") and join_numba():
            # A new list, since the import that called is still going through the old one.
            sys.meta_path = [finder for finder in sys.meta_path if finder is not self]


if not join_numba():
    sys.meta_path.insert(0, NumbaWatcher())
'''

cdef const char *GLUE = '''
import numpy as np
from llvmlite import ir
from numba.core import cgutils, errors, types
from numba.core.compiler_lock import global_compiler_lock
from numba.core.registry import cpu_target
from numba.extending import NativeValue, intrinsic, models, overload, register_jitable, register_model, unbox

REAL = (types.Float, types.Integer, types.Boolean)
DOUBLE, SINGLE = 0, 1  # as in aoup_number_types.h
# Numba cannot map a function over a tuple of mixed types, so this is filled in for each call.
ON_ARRAYS = """
def on_arrays(*given):
    shape = {shape}
    results = ({results},)
    loop(({columns},) + results, results[0].size)
    return {returned}
"""
numba_types = {}  # of each ufunc. This also keeps alive the tables that compiled code points to.


class UfuncType(types.Function):
    """Each ufunc has a type of its own. That says all, so a ufunc may be an argument, and carries no value."""


register_model(UfuncType)(models.OpaqueModel)
unbox(UfuncType)(lambda kind, ufunc, unboxer: NativeValue(unboxer.context.get_dummy_value()))


@register_jitable
def broadcast_copy(array, shape):
    """Contiguous doubles of that shape."""
    doubles = np.empty(shape)
    flat = doubles.reshape(-1)
    for index, value in enumerate(np.broadcast_to(array, shape).flat):
        flat[index] = value
    return doubles


@register_jitable
def broadcast_if_smaller(doubles, shape):
    return doubles if doubles.shape == shape else broadcast_copy(doubles, shape)


def column(name, kind, arrays):
    """The expression that makes an argument fit for `loop`. `arrays` are the types of the call's arrays."""
    if not isinstance(kind, types.Array):
        return name
    if kind.ndim == 0:
        return f"{name}.item()"
    is_contiguous_doubles = kind.dtype == types.float64 and kind.layout == "C" and kind.aligned
    if not is_contiguous_doubles or kind.ndim < max(array.ndim for array in arrays):
        return f"broadcast_copy({name}, shape)"
    return f"broadcast_if_smaller({name}, shape)" if len(arrays) > 1 else name


def loop_of(ufunc, coordinate_type):
    """`loop(arguments, count)`, which calls `aoup_compiled_call`.

    Each argument is a number or a contiguous array of doubles. If the outputs are left out, they are
    kept on the stack and returned.
    """
    function_address, binding_address, _ = getattr(ufunc, __name__)

    def emit(context, builder, signature, values):
        kinds = signature.args[0]
        double, size, integer = ir.DoubleType(), cgutils.intp_t, ir.IntType(32)
        pointers, strides = [], []
        for kind, value in zip(kinds, cgutils.unpack_tuple(builder, values[0])):
            if isinstance(kind, types.Array):
                pointers.append(context.make_array(kind)(context, builder, value).data)
                strides.append(size(8))
            else:
                number = context.cast(builder, value, kind, types.float64)
                pointers.append(cgutils.alloca_once_value(builder, number))
                strides.append(size(0))
        outputs = [cgutils.alloca_once(builder, double) for _ in range(len(kinds), ufunc.nargs)]
        pointers += outputs
        strides += [size(0)] * len(outputs)

        def c_array(items):
            stored = cgutils.alloca_once_value(builder, cgutils.pack_array(builder, items))
            return builder.bitcast(stored, cgutils.voidptr_t)

        # Addresses differ in the next process. Given in this way, they keep the caller out of Numba's cache.
        function = context.add_dynamic_addr(builder, function_address, "aoup_compiled_call")
        binding = context.add_dynamic_addr(builder, binding_address, ufunc.__name__)
        passed = [binding, c_array(pointers), c_array(strides), values[1], integer(coordinate_type)]
        prototype = ir.FunctionType(integer, [value.type for value in passed])
        has_memory = builder.call(builder.bitcast(function, prototype.as_pointer()), passed)
        with cgutils.if_unlikely(builder, cgutils.is_null(builder, has_memory)):
            context.call_conv.return_user_exc(builder, MemoryError, ())
        return context.make_tuple(builder, signature.return_type, [builder.load(output) for output in outputs])

    @intrinsic
    def loop(typing_context, arguments, count):
        returned = types.Tuple([types.float64] * (ufunc.nargs - len(arguments)))
        return returned(arguments, types.intp), emit

    return loop


def implementation(ufunc, kinds):
    """The Python function that Numba compiles for a call with arguments of these types."""
    numbers = [kind.dtype if isinstance(kind, types.Array) else kind for kind in kinds]
    if len(kinds) != ufunc.nin or not all(isinstance(number, REAL) for number in numbers):
        raise errors.TypingError(
            f"{ufunc.__name__} takes {ufunc.nin} real numbers or arrays, got ({', '.join(map(str, kinds))})"
        )
    _, _, coordinates = getattr(ufunc, __name__)
    loop = loop_of(ufunc, SINGLE if types.float32 in numbers[:coordinates] else DOUBLE)
    arguments = {f"given[{k}]": kind for k, kind in enumerate(kinds)}
    arrays = {name: kind for name, kind in arguments.items() if isinstance(kind, types.Array)}
    if not arrays and ufunc.nout == 1:
        return lambda *given: loop(given, 1)[0]
    if not arrays:
        return lambda *given: loop(given, 1)

    shapes = ", ".join(f"{name}.shape" for name in arrays)
    unwrapped = "" if any(array.ndim for array in arrays.values()) else ".item()"  # NumPy gives no 0-d array.
    source = ON_ARRAYS.format(
        shape=f"np.broadcast_shapes({shapes})" if len(arrays) > 1 else shapes,
        results=", ".join(["np.empty(shape)"] * ufunc.nout),
        columns=", ".join(column(name, kind, arrays.values()) for name, kind in arguments.items()),
        returned=", ".join(f"results[{k}]{unwrapped}" for k in range(ufunc.nout)),
    )
    names = globals() | {"loop": loop}
    exec(source, names)
    return names["on_arrays"]


@global_compiler_lock
def type_of(ufunc):
    """Numba's type for one of our ufuncs: that of a function which is compiled by `implementation`."""
    if ufunc not in numba_types:

        def stand_in(*given):
            """Numba would take the ufunc itself for one of NumPy's, and look for it in its own tables."""

        stand_in.__name__ = stand_in.__qualname__ = ufunc.__name__
        overload(stand_in)(lambda *given: implementation(ufunc, given))
        cpu_target.typing_context.refresh()
        numba_types[ufunc] = UfuncType(cpu_target.typing_context.resolve_value_type(stand_in).templates)
    return numba_types[ufunc]
'''


cdef watch_for_numba():
    names = (<object>PyImport_AddModule(NUMBA_NAME)).__dict__
    if "GLUE" not in names:
        names["GLUE"] = GLUE
        PyRun_String(WATCH, Py_file_input, names, names)


watch_for_numba()
