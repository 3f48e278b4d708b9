/* The cosine and the sine of a damped wave, whose angle is given in turns of 2 pi, below 2^30 of them.
   Whole turns come off without rounding, and so does the fold of a sine onto its first quarter.
   Included once for each instruction set. The prover reads and runs these steps. */

/* The Taylor series of sin(2 pi t) / t in the square of t, for |t| <= 1/4. */
AOUP_INLINE vec sine_over_turns(vec square) {
    vec sum = fmadd(splat(0.0011309237482517963), square, splat(-0.012031585942120627));
    sum = fmadd(sum, square, splat(0.10422916220813984));
    sum = fmadd(sum, square, splat(-0.7181223017785006));
    sum = fmadd(sum, square, splat(3.819952584848282));
    sum = fmadd(sum, square, splat(-15.09464257682299));
    sum = fmadd(sum, square, splat(42.058693944897655));
    sum = fmadd(sum, square, splat(-76.70585975306139));
    sum = fmadd(sum, square, splat(81.60524927607506));
    sum = fmadd(sum, square, splat(-41.34170224039976));
    return fmadd(sum, square, splat(6.283185307179586));
}

/* The angle less the nearest whole number of turns. Adding 1.5 * 2^52 rounds to that number. */
AOUP_INLINE vec part_of_a_turn(vec turns) {
    const vec shift = splat(6755399441055744.0);
    return turns - ((turns + shift) - shift);
}

AOUP_INLINE vec cosine_of_turns(vec turns) {
    const vec part = part_of_a_turn(turns);
    const vec t = 0.25 - larger(part, -part);
    return t * sine_over_turns(t * t);
}

AOUP_INLINE vec sine_of_turns(vec turns) {
    const vec part = part_of_a_turn(turns);
    const vec t = larger(smaller(part, 0.5 - part), -0.5 - part);
    return t * sine_over_turns(t * t);
}
