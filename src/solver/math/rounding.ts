/** Lengths that differ by less than this, in mm, differ by rounding alone. */
export const SAME_PLACE = 1e-6;
