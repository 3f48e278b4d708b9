/* Compares every instruction set of the steady kernel with its plain C, on a table of random numbers.
   It prints each set's name and its largest difference. Shared and separate parameters must agree to the bit. */

#include <stdio.h>

#include "steady.c"

enum { POINTS = 501, PIECES = 2 * (3 * 4 + 1) };

static double uniform(double low, double high) { return low + (high - low) * rand() / RAND_MAX; }

static double largest_difference(int set, int size_terms) {
    static double coefficients[4 * 2 * PIECES * 5 * 3 * 8 + 8] __attribute__((aligned(64)));
    for (size_t k = 0; k < sizeof coefficients / sizeof *coefficients; k++) coefficients[k] = uniform(-1, 1);
    /* The size's range passes through 0, and the field's mirror image has a table of its own. */
    const aoup_range eps = {1, 0.0, 3.0, 1, 2, {{0.0, 1.0, 3.999999}}};
    const aoup_range size = {1, -1.0, 1.0, 2, 1, {{0.0, 1.0, 1.999999}, {0.0, -1.0, 1.999999}}};
    const aoup_steady_domain domain = {{eps, size}, 2.0, -1, 0, 1, 1, 1, 0.0, 0.0, 1e-3};
    const aoup_steady_side sides[] = {{0, 0, 3.5, 0, 8, 0, 0}, {0, 0, -2, -1, 8, 0, PIECES / 2}};
    const aoup_steady_table table = {coefficients, {1, 0}, {4, 2}, {5, size_terms}, 2, PIECES, 8, 2, sides};
    aoup_steady_table image = table;
    image.coefficients += 8;
    const aoup_steady_field field = {&domain, AOUP_VECTOR, 1, 2, {&table, &image}, {1}};
    static double at[3][POINTS], separate[POINTS], shared[POINTS];
    for (int i = 0; i < POINTS; i++) {
        at[0][i] = uniform(-4, 4);
        at[1][i] = i < POINTS / 2 ? 1.7 : uniform(0, 3);
        at[2][i] = i < POINTS / 2 ? -0.2 : uniform(-1, 1);
    }
    char *args[] = {(char *)at[0], (char *)at[1], (char *)at[2], (char *)separate};
    ptrdiff_t strides[] = {8, 8, 8, 8};
    aoup_call call = {args, strides, POINTS, 1, set, 1.0};
    aoup_loop(&field, &call);
    args[3] = (char *)shared;
    strides[1] = strides[2] = 0;
    call.count = POINTS / 2;
    aoup_loop(&field, &call);
    if (memcmp(shared, separate, POINTS / 2 * sizeof(double))) return NAN;

    double largest = 0.0;
    for (int i = 0; i < POINTS; i++) {
        const double point[] = {at[0][i], at[1][i], at[2][i]};
        const double difference = fabs(separate[i] - aoup_steady_single(&field, point));
        if (!(difference <= largest)) largest = difference;
        if (isnan(largest)) break;
    }
    return largest;
}

int main(void) {
    char names[64];
    strcpy(names, aoup_instruction_sets());
    int set = 0;
    for (char *name = strtok(names, " "); name; name = strtok(NULL, " "), set++)
        printf("%s %g %g\n", name, largest_difference(set, 1), largest_difference(set, 3));
}
