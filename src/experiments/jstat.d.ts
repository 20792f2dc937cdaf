// The package has no types of its own.
declare module 'jstat' {
  const jStat: {
    /** The regularised incomplete beta function. */
    ibeta(x: number, a: number, b: number): number;
    stdev(values: readonly number[], isSample: boolean): number;
    readonly studentt: { inv(share: number, freedom: number): number };
  };
  export default jStat;
}
