/** A value in N, mm and days, whatever its spelling: a number, a word, a list or point, or a call. */
export type ExactValue = number | string | ExactValue[] | { [key: string]: ExactValue };
