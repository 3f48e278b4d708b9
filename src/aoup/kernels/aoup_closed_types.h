/* A field in closed form: a series in eps, whose terms are constants times functions of position.

   sizes -> solve -> constants, the weight of each basis function in each order and mode
   eps   -> fold  -> the weights of two sparse maps, by Horner's rule in eps^2
   point -> basis -> profiles (one for each mode) -> rows -> the field

   The first map sums the basis functions into profiles. The second mixes the profiles into rows, each of
   which multiplies one function of the propulsion. In this order, a point costs nothing for each power of eps.

   Every step works on vectors. Points that share their parameters go through the first two steps
   once, and other points lane by lane, with the same operations and so the same bits. */
#ifndef AOUP_CLOSED_TYPES_H
#define AOUP_CLOSED_TYPES_H

/* The parameters are eps and then the sizes. A ramp's first size is its force. */
enum { AOUP_FORCE = 1, AOUP_MAX_PARAMETERS = 3 };
/* A ramp's field has a second form, in a basis that does not cancel at large forces. */
enum { AOUP_USUAL, AOUP_STEEP, AOUP_FORMS };

/* How far beyond a wall a point still counts as on it, relative to the wall's place: four roundings. */
#define AOUP_SLACK 8.9e-16

/* Multiplies entry `source` by eps^power (c[first] + c[first + 1] eps^2 + ...), `count` terms. */
typedef struct {
    int32_t first;
    uint8_t count, power;
    uint16_t source;
} aoup_term;

/* A sparse matrix, with its terms listed row after row. */
typedef struct {
    int rows;
    const int32_t *ends; /* of each row's terms */
    const aoup_term *terms;
} aoup_map;

/* The emitted functions. Their untyped pointers are to vectors, and `width` vectors make a block.
   Each vector's constants start `apart` after those of the one before, which may be 0. */
typedef void aoup_solve(const void *parameters, void *constants);
typedef void aoup_basis(const void *constants, int apart, const void *depths, const void *radii, void *basis,
                        int width);
typedef void aoup_sums(const double *weights, const void *basis, void *profiles, int width);
typedef void aoup_per_point_sums(const void *constants, int apart, const double *eps, const void *basis,
                                 void *profiles);

/* A field in one basis. Each function has an entry for each instruction set, or NULL. */
typedef struct {
    aoup_solve *solve[2][3]; /* for the moments, then for the other modes */
    const double *fixed;     /* the constants, when there is no size to solve for */
    int functions;           /* how many the basis has */
    aoup_basis *basis[3];
    /* The map `profiles` written out, if it is short: with shared weights, and with each point's. */
    aoup_sums *sums[3];
    aoup_per_point_sums *per_point_sums[3];
    /* A short field of position alone has the kernels of aoup_whole.h instead of those three. */
    aoup_kernel *kernel[3], *per_point_kernel[3];
    aoup_map profiles, rows;
    const double *mixing; /* the constants of `rows` */
} aoup_form;

/* A field over its whole domain. */
typedef struct {
    const aoup_assembly *assembly;
    int parameters;  /* eps, then the sizes */
    int solved_from; /* the first parameter that `solve` reads */
    int powers;      /* how many of eps the maps use, from the zeroth on */
    double lowest[AOUP_MAX_PARAMETERS], highest[AOUP_MAX_PARAMETERS]; /* the verified domain */
    int position; /* the parameter that places the boundary, or 0 */
    int direction, mirrored; /* as in aoup_axis */
    int soft;                /* whether the fluid goes on beyond the boundary */
    double steep_from; /* the steep form serves from this force on */
    const aoup_form *form[AOUP_FORMS];
    /* The most that either form has. `stages` counts the entries that follow the basis. */
    int constants, profile_terms, row_terms, functions, stages;
    int two_sided; /* a slit whose halves differ: r keeps its sign, and the depth is from the nearer wall */
    int is_scalar; /* the same at every point, so its callers give no coordinate */
} aoup_field;

/* A field at one set of parameters. */
typedef struct {
    const aoup_field *field;
    const aoup_form *form; /* NULL until it is prepared */
    int instruction_set;
    aoup_axis axis;
    double parameters[AOUP_MAX_PARAMETERS];
    double *constants; /* vectors, with the same value in every lane */
    double *profile_weights, *row_weights;
} aoup_prepared;

/* How many doubles an `aoup_prepared` points to. */
static inline size_t aoup_doubles(const aoup_field *field, int lanes) {
    return (size_t)field->constants * lanes + field->profile_terms + field->row_terms;
}

/* Makes an unprepared state, which keeps its `aoup_doubles` in `memory`. */
static inline void aoup_place(aoup_prepared *state, const aoup_field *field, double *memory, int lanes) {
    memset(state, 0, sizeof *state);
    state->field = field;
    state->constants = memory;
    state->profile_weights = memory + field->constants * lanes;
    state->row_weights = state->profile_weights + field->profile_terms;
}

/* How many coordinates and propulsions come before the parameters. */
static inline int aoup_inputs(const aoup_field *field) {
    return field->assembly->axes * (1 + field->assembly->propulsions);
}

static inline int aoup_is_valid(const aoup_field *field, int parameter, double value) {
    return value >= field->lowest[parameter] && value <= field->highest[parameter];
}

/* The axis by which a point's depth is found. */
static inline aoup_axis aoup_walls(const aoup_field *field, aoup_axis axis) {
    axis.mirrored |= field->two_sided;
    return axis;
}

/* How many terms a map has. */
static inline int aoup_terms(const aoup_map *map) { return map->ends[map->rows - 1]; }

#endif
