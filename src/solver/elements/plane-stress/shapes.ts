// The nine-node element is integrated at two Gauss points along x and at its three levels in z. That leaves it no
// shear locking and no spurious mode, and puts points on the faces, where concrete cracks and crushes.

export const GAUSS = [-1 / Math.sqrt(3), 1 / Math.sqrt(3)] as const;
export const SIMPSON = [1 / 3, 4 / 3, 1 / 3] as const;

/** Points of integration in an element. Point 2k + g is on its level k, at Gauss point g. */
export const POINTS_PER_ELEMENT = 6;

/** Of the nodes at −1, 0 and 1. */
export function quadraticShapes(place: number): number[] {
  return [(place * (place - 1)) / 2, 1 - place * place, (place * (place + 1)) / 2];
}

export function quadraticSlopes(place: number): number[] {
  return [place - 0.5, -2 * place, place + 0.5];
}

/** The weights of the two Gauss points in the line through them. */
export function throughGauss(place: number): number[] {
  return [(1 + place / GAUSS[0]) / 2, (1 + place / GAUSS[1]) / 2];
}
