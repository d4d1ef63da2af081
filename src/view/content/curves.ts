/** The members of `Diagrams` that are numbers along the beam. */
export const CURVES = [
  'deflection',
  'moment',
  'secondaryMoment',
  'primaryMoment',
  'shear',
  'topStress',
  'bottomStress',
] as const;
