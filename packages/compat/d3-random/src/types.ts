// The names are those of @types/d3-random, so that a program's annotations keep their meaning.

/** A source of uniforms, or a sampler. */
export type Draw = () => number;

/** What every factory of samplers has. */
export interface RandomNumberGenerationSource {
  /** The same factory, drawing from `source` in place of `Math.random`. */
  source(source: () => number): this;
}

/** A function from parameters to a sampler. */
export type Factory<Params extends unknown[]> = ((...params: Params) => Draw) & RandomNumberGenerationSource;

export type RandomUniform = Factory<[min?: number, max?: number]>;
export type RandomInt = Factory<[max: number] | [min: number, max: number]>;
export type RandomNormal = Factory<[mu?: number, sigma?: number]>;
export type RandomLogNormal = RandomNormal;
export type RandomIrwinHall = Factory<[n: number]>;
export type RandomBates = RandomIrwinHall;
export type RandomExponential = Factory<[lambda: number]>;
export type RandomPoisson = RandomExponential;
export type RandomPareto = Factory<[alpha: number]>;
export type RandomBernoulli = Factory<[p: number]>;
export type RandomGeometric = RandomBernoulli;
export type RandomBinomial = Factory<[n: number, p: number]>;
export type RandomGamma = Factory<[k: number, theta?: number]>;
export type RandomBeta = Factory<[alpha: number, beta: number]>;
export type RandomWeibull = Factory<[k: number, a?: number, b?: number]>;
export type RandomCauchy = Factory<[a?: number, b?: number]>;
export type RandomLogistic = RandomCauchy;
