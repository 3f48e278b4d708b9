# Turns what a steady module with ranges stores into its tables, and those into ufuncs.
#
# A module stores Chebyshev series on wide pieces of the depth, as whole numbers. That is compact, but
# slow to evaluate. On import they are unfolded: cut into short pieces, and written in powers.

include "aoup_ufunc.pxi"
include "aoup_owner.pxi"

from numpy.polynomial import chebyshev

cdef extern from "kernels/aoup_table_types.h":
    enum: AOUP_MAX_SIDES

cdef extern from "kernels/aoup_steady_point.h":
    enum: AOUP_RANGES, AOUP_STEADY_PROFILES, AOUP_STEADY_TABLES
    ctypedef struct aoup_branch:
        double start, slope, end
    ctypedef struct aoup_range:
        int is_argument
        double lowest, highest
        int branches, octaves
        aoup_branch branch[2]
    ctypedef struct aoup_steady_side:
        double below, anchor, slope, slope_per_eps, end
        int to_centre, first
    ctypedef struct aoup_steady_table:
        const double *coefficients
        int range_bits[AOUP_RANGES]
        int range_pieces[AOUP_RANGES]
        int range_terms[AOUP_RANGES]
        int bits, pieces, terms, sides
        const aoup_steady_side *side
    ctypedef struct aoup_steady_domain:
        aoup_range range[AOUP_RANGES]
        double origin, direction
        int origin_is_size, mirrored, closed, endless
        double period, period_start, least_divisor
    ctypedef struct aoup_steady_field:
        const aoup_steady_domain *domain
        int kind, profiles, tables
        const aoup_steady_table *table[AOUP_STEADY_TABLES]
        int image[AOUP_STEADY_PROFILES]
    int aoup_steady_inputs(const aoup_steady_field *field)
    int aoup_steady_outputs(const aoup_steady_field *field)

# As in aoup_steady_types.h, with the numbers of profiles that each may have.
KINDS = {"scalar": (1,), "density": (1, 2), "vector": (1, 2), "quotient": (2, 3), "gradient": (1,)}


def piece_edges(octaves, bits):
    """Where the pieces begin and end, from 1 to 2^octaves."""
    octave, step = np.divmod(np.arange((octaves << bits) + 1), 1 << bits)
    return 2.0**octave * (1 + step / (1 << bits))


def piece_widths(span, bits):
    """Those of a range's pieces, branch after branch."""
    return np.concatenate([np.diff(piece_edges(branch["octaves"], bits)) for branch in span["branches"]])


def order_of_terms(terms):
    """The order in which a piece lists its coefficients. Those that are likely to be zero come last."""
    degrees = np.indices(terms).reshape(3, -1)
    # Whole numbers, so that every machine breaks the ties alike.
    weights = np.prod(terms) // np.array(terms)
    return np.argsort(weights @ degrees, kind="stable")


def series_of(shape, numbers):
    """Chebyshev coefficients [eps piece, size piece, depth piece, eps term, size term, depth term].

    In `numbers` a semicolon ends each piece. A piece has a power of two, and then its multiples.
    """
    pieces = numbers.split(";")[:-1]
    require(len(pieces) == np.prod(shape["pieces"]), "the number of pieces")
    order = order_of_terms(shape["terms"])
    series = np.zeros((len(pieces), len(order)))
    for coefficients, piece in zip(series, pieces):
        exponent, *multiples = piece.split() or ["0"]
        coefficients[order[: len(multiples)]] = np.ldexp(np.array(multiples, float), int(exponent))
    return series.reshape(*shape["pieces"], *shape["terms"])


def subdivision(terms, parts):
    """From a Chebyshev series to the series on equal parts of its interval, as [part, new term, old term]."""
    nodes = chebyshev.chebpts1(terms)
    within = (nodes + 2 * np.arange(parts)[:, None] + 1) / parts - 1
    to_series = chebyshev.chebvander(nodes, terms - 1).T * (2 / terms)
    to_series[0] /= 2
    # No term adds to a higher one. Rounding would let a large constant do so.
    return np.triu(to_series @ chebyshev.chebvander(within, terms - 1))


def _to_powers(terms, widths):
    """From Chebyshev series to powers of the distance from each piece's centre, as [piece, power, term]."""
    matrix = np.zeros((terms, terms))
    for term in range(terms):
        matrix[: term + 1, term] = chebyshev.cheb2poly([0] * term + [1])
    half_widths = widths[:, None, None] / 2
    return matrix / half_widths ** np.arange(terms)[:, None]


def unfolded(domain, shape, numbers, bits, terms):
    """The coefficients of `aoup_steady_table`, with 2^bits pieces of so many terms in an octave of the depth."""
    series = series_of(shape, numbers)
    eps_terms, size_terms, stored_terms = shape["terms"]
    eps_widths = piece_widths(domain["eps"], shape["range_bits"][0])
    size_widths = piece_widths(domain["size"], shape["range_bits"][1])
    series = np.einsum("api,abdijk->abdpjk", _to_powers(eps_terms, eps_widths), series, optimize=True)
    series = np.einsum("bqj,abdpjk->abdpqk", _to_powers(size_terms, size_widths), series, optimize=True)

    parts = 1 << (bits - shape["stored_bits"])
    shortened = subdivision(max(stored_terms, terms), parts)[:, :terms, :stored_terms]
    count = sum([(side["octaves"] << bits) + 1 for side in shape["sides"]])
    table = np.zeros((*series.shape[:2], count, eps_terms, size_terms, terms))
    stored = first = 0
    for side in shape["sides"]:
        to_powers = _to_powers(terms, np.diff(piece_edges(side["octaves"], bits)))
        for start in range(0, len(to_powers), parts):
            matrices = (to_powers[start : start + parts] @ shortened).swapaxes(1, 2)[:, None]
            table[:, :, first : first + parts] = series[:, :, stored, None] @ matrices
            stored += 1
            first += parts
        table[:, :, first, :, :, 0] = series[:, :, stored, :, :, 0]  # the limit
        stored += 1
        first += 1
    return table


cdef aoup_range _range(span):
    cdef aoup_range result
    branches = span["branches"]
    result.is_argument, result.lowest, result.highest = span["is_argument"], span["lowest"], span["highest"]
    result.branches, result.octaves = len(branches), branches[0]["octaves"]
    for k in range(2):
        branch = branches[min(k, len(branches) - 1)]
        result.branch[k] = aoup_branch(branch["start"], branch["slope"], np.nextafter(2.0 ** branch["octaves"], 0))
    return result


cdef class SteadyTable(_Owner):
    """One profile of a module, ready for the kernel. It checks every index that the kernel trusts."""

    cdef aoup_steady_domain domain
    cdef aoup_steady_table table
    cdef aoup_steady_side sides[AOUP_MAX_SIDES]
    cdef readonly object stored  # its arguments

    def __init__(self, domain, shape, numbers):
        self.stored = domain, shape, numbers
        bits = shape["bits"]
        coefficients = unfolded(domain, shape, numbers, bits, 8)
        self.table.coefficients = <double *>self.keep(coefficients, np.float64)
        self.table.bits, self.table.pieces, self.table.terms = bits, coefficients.shape[2], 8
        for k, name in enumerate(["eps", "size"]):
            span, range_bits = domain[name], shape["range_bits"][k]
            require(1 <= len(span["branches"]) <= k + 1 and 0 <= range_bits <= 16, "a range")
            require(coefficients.shape[k] == len(piece_widths(span, range_bits)), "a range")
            self.domain.range[k] = _range(span)
            self.table.range_bits[k] = range_bits
            self.table.range_pieces[k] = coefficients.shape[k]
            self.table.range_terms[k] = coefficients.shape[3 + k]
        self.domain.origin, self.domain.direction = domain["origin"], domain["direction"]
        self.domain.origin_is_size, self.domain.mirrored = domain["origin_is_size"], domain["mirrored"]
        self.domain.closed, self.domain.endless = domain["closed"], domain["endless"]
        self.domain.period, self.domain.period_start = domain["period"], domain["period_start"]
        self.domain.least_divisor = domain["least_divisor"]

        require(1 <= len(shape["sides"]) <= AOUP_MAX_SIDES and 0 <= bits <= 16, "the sides")
        require(len(shape["sides"]) > 1 or not shape["sides"][0]["anchor"], "a lone side's anchor")
        self.table.sides, self.table.side = len(shape["sides"]), self.sides
        first = 0
        for k, side in enumerate(shape["sides"]):
            below = np.inf if side["below"] is None else side["below"]
            self.sides[k] = aoup_steady_side(
                below, side["anchor"], side["slope"], side["slope_per_eps"], 2.0 ** side["octaves"],
                side["to_centre"], first,
            )
            first += (side["octaves"] << bits) + 1


cdef class _SteadyField(_Owner):
    cdef aoup_steady_field field


def steady_ufunc(module, name, doc, kind, *tables, images=None):
    """The ufunc `module.name`, of that kind and from those `SteadyTable`s.

    `images` has the number of each profile's table in the mirror image, if that is not its own.
    """
    cdef _SteadyField owner = _SteadyField()
    images = images or range(len(tables))
    require(len(images) in KINDS[kind] and len(images) <= len(tables) <= AOUP_STEADY_TABLES, "the number of tables")
    owner.field.profiles, owner.field.tables = len(images), len(tables)
    for k, image in enumerate(images):
        require(0 <= image < len(tables), "an image")
        owner.field.image[k] = image
    owner.field.kind = list(KINDS).index(kind)
    for k, table in enumerate(tables):
        owner.field.table[k] = &(<SteadyTable?>table).table
    owner.field.domain = &(<SteadyTable>tables[0]).domain
    label, description = name.encode(), doc.encode()
    owner.buffers += [tables, label, description]
    cdef aoup_binding binding = aoup_binding(
        &owner.field, kind != "scalar", aoup_steady_inputs(&owner.field), aoup_steady_outputs(&owner.field)
    )
    ufunc = new_ufunc(&owner.binding, binding, label, description)
    give_to_ufunc(ufunc, owner)
    ufunc.__module__ = module
    return ufunc
