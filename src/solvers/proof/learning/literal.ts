// A literal is 2v where variable v is true and 2v + 1 where it is false. The first n variables choose the vertices.

/** At least one of these literals is true. */
export type Clause = readonly number[];

export const yes = (variable: number): number => 2 * variable;
export const no = (variable: number): number => 2 * variable + 1;
export const not = (literal: number): number => literal ^ 1;
export const variableOf = (literal: number): number => literal >> 1;
export const isYes = (literal: number): boolean => (literal & 1) === 0;
