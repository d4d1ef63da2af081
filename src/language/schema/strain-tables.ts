// The default strains of concrete at its peak and at crushing, in permille, by fck in MPa.

export interface StrainTable {
  source: string;
  grades: number[];
  eps_c1: number[];
  eps_cu: number[];
}

export const MC2010_STRAINS: StrainTable = {
  source: 'fib Model Code 2010, table 5.1-8',
  grades: [12, 16, 20, 25, 30, 35, 40, 45, 50, 55, 60, 70, 80, 90, 100, 110, 120],
  eps_c1: [1.9, 2, 2.1, 2.2, 2.3, 2.3, 2.4, 2.5, 2.6, 2.6, 2.7, 2.7, 2.8, 2.9, 3, 3, 3],
  eps_cu: [3.5, 3.5, 3.5, 3.5, 3.5, 3.5, 3.5, 3.5, 3.4, 3.4, 3.3, 3.2, 3.1, 3, 3, 3, 3],
};

export const EC2_STRAINS: StrainTable = {
  source: 'EN 1992-1-1:2004, table 3.1',
  grades: [12, 16, 20, 25, 30, 35, 40, 45, 50, 55, 60, 70, 80, 90],
  eps_c1: [1.8, 1.9, 2, 2.1, 2.2, 2.25, 2.3, 2.4, 2.45, 2.5, 2.6, 2.7, 2.8, 2.8],
  eps_cu: [3.5, 3.5, 3.5, 3.5, 3.5, 3.5, 3.5, 3.5, 3.5, 3.2, 3, 2.8, 2.8, 2.8],
};
