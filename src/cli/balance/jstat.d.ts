declare module 'jstat' {
  const jStat: {
    studentt: { cdf(t: number, freedom: number): number; inv(share: number, freedom: number): number };
    normal: { cdf(value: number, mean: number, deviation: number): number };
  };
  export default jStat;
}
