export type DisplayQuantity =
  | 'length'
  | 'position'
  | 'area'
  | 'force'
  | 'lineLoad'
  | 'pressure'
  | 'moment'
  | 'momentPerWidth'
  | 'stress'
  | 'strain'
  | 'time';

/** A value in N, mm and days, divided by `size`, is in `symbol`. */
export type DisplayUnits = Record<DisplayQuantity, { symbol: string; size: number }>;
