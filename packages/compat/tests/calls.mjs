// Programs that take a library as their argument. tools/reference/compat/record.mjs runs them on the originals, and the
// tests on the replacements. Each returns its results by label, with null for undefined.

export const repeat = (n, draw) => Array.from({ length: n }, () => draw());

const label = (name, args) => `${name}(${JSON.stringify(args).slice(1, -1)})`;

/** `table` maps a name to lists of arguments. */
function run(table, call) {
  const results = Object.entries(table).flatMap(([name, lists]) =>
    lists.map((args) => [label(name, args), call(name, structuredClone(args)) ?? null]),
  );
  return Object.fromEntries(results);
}

/** A quadratic map: an engine that belongs to neither side. */
export function plainEngine(start = 0.1) {
  let u = start;
  return () => (u = (u + 0.6180339887498949 + u * u) % 1);
}

const LETTERS = [...'abcdefghijklm'];

export function d3Draws(d3) {
  const table = {
    randomUniform: [[], [6], [1, 5], [5, 1], [null, 3], ['2', '3']],
    randomInt: [[6], [1, 5], [-3.5, 7.9], [2, 2]],
    randomNormal: [[], [3], [3, 0.2], [null, 2]],
    randomLogNormal: [[], [1, 0.5]],
    randomIrwinHall: [[0], [-1], [0.4], [3], [2.5]],
    randomBates: [[0], [0.4], [3], [2.5]],
    randomExponential: [[1 / 40], [3]],
    randomPareto: [[0.5], [3]],
    randomBernoulli: [[0], [0.3], [1]],
    randomGeometric: [[0], [0.01], [0.3], [1]],
    randomWeibull: [[1.5], [1.5, 2, 3], [0], [0, 2, 3], [-3], [-3, 2, 3]],
    randomCauchy: [[], [2, 3]],
    randomLogistic: [[], [2, 3]],
    randomGamma: [[0], [0, 2]],
    randomBeta: [
      [0, 1],
      [1, 0],
      [0, 0],
    ],
    randomBinomial: [
      [0, 0.5],
      [7, 0],
      [7, 1],
    ],
    randomPoisson: [[0]],
  };
  const seeds = { randomLcg: [[0], [0.5], [1], [42], [-42], [2 ** 32 + 7], [1.5], ['42']] };
  return {
    ...run(table, (name, args) => repeat(7, d3[name].source(d3.randomLcg(0.44871573888282423))(...args))),
    ...run(seeds, (name, args) => repeat(3, d3[name](...args))),
  };
}

export function aimlessDraws(aimless) {
  const table = {
    bool: [[]],
    sign: [[]],
    normalFloat: [[]],
    uuid: [[]],
    char: [['the missing library'], ['']],
    floatRange: [
      [0.1, 0.2],
      [3, -3],
    ],
    intRange: [
      [5, 10],
      [-2.5, 2.5],
      ['1', '6'],
    ],
    normalDist: [
      [0, 1],
      [5, 0.3],
    ],
    exponentialDist: [[0.5]],
    oneOf: [[LETTERS], [[]]],
    sequence: [[LETTERS], [[1]], [[]]],
    intSequence: [
      [-1, 3],
      [0, 16],
      [3, 1],
    ],
    weighted: [
      [
        [1, 2, 3, 4, 5, 6],
        [1, 1, 0, 1, 1, 10],
      ],
    ],
  };
  const draws = (bind) => (name, args) => {
    const draw = bind(name, plainEngine());
    return repeat(6, () => draw(...args) ?? null);
  };
  const twinOf = (name) => (name === 'weighted' ? 'weightWithEngine' : `${name}WithEngine`);
  const dealers = { uniqFuncIntRange: [[1, 7]], uniqFuncSequence: [[LETTERS.slice(0, 8)]] };
  return {
    direct: run(
      table,
      draws(
        (name, engine) =>
          (...args) =>
            aimless[name](...args, engine),
      ),
    ),
    twins: run(
      table,
      draws((name, engine) => aimless[twinOf(name)](engine)),
    ),
    dealers: run(dealers, (name, args) => repeat(10, aimless[name](...args, plainEngine()))),
    seeds: run({ seedFunc: [[1], [123456789], [1700000000000], [0.37]] }, (name, args) =>
      repeat(4, aimless[name](...args)),
    ),
    custom: [aimless.customDist((u) => u / 2, plainEngine()), aimless.customDistWithEngine(plainEngine())(String)],
    ends: [0, 0.5, 0.999999].map((u) => [
      aimless.bool(() => u),
      aimless.uuid(() => u),
      aimless.weighted([1, 2], [1, 1], () => u),
    ]),
  };
}

export function randomDraws(random) {
  const { Random } = random;
  const values = {
    next: [[]],
    float: [[], [5], [2, 3]],
    int: [[], [9], [0, 100], [-5, 5]],
    integer: [[1, 6]],
    bool: [[]],
    boolean: [[]],
    choice: [
      [LETTERS],
      [[]],
      [
        [1, 2, 3],
        [1, 0, 5],
      ],
    ],
    sample: [
      [LETTERS, 4],
      [LETTERS, 13],
      [[], 0],
    ],
    shuffle: [[LETTERS], [[1]]],
  };
  const samplers = {
    uniform: [[], [2, 3]],
    uniformInt: [[], [1, 6]],
    uniformBoolean: [[]],
    normal: [[], [3, 0.2]],
    logNormal: [[], [1, 0.5]],
    bernoulli: [[], [0.2], [1]],
    geometric: [[], [0.02]],
    exponential: [[], [3]],
    irwinHall: [[], [0], [5]],
    bates: [[], [5]],
    pareto: [[], [3]],
    weibull: [[2, 3]],
    sampler: [[LETTERS, 3]],
    shuffler: [[LETTERS.slice(0, 5)]],
  };
  const seeds = [[0], [42], [0.5], [''], ['kittens']];
  const generators = { ARC4RNG: seeds, XOR128RNG: seeds, Xoshiro128StarStarRNG: seeds };
  const numbered = new Random(42);
  const shuffled = [...LETTERS];
  random.shuffleInPlace(random.createRNG(plainEngine()), shuffled);
  return {
    values: run(values, (name, args) => {
      const instance = new Random(plainEngine());
      return repeat(6, () => instance[name](...args) ?? null);
    }),
    samplers: run(samplers, (name, args) => repeat(6, new Random(plainEngine())[name](...args))),
    generators: run(generators, (name, args) => {
      const rng = new random[name](...args);
      return [rng.name, rng.next(), rng.next(), rng.clone().next(), rng.next()];
    }),
    numbered: [numbered.float(), numbered.clone().float(), numbered.float()],
    keys: [random.mixKey('', []), random.mixKey('abc', [7, 200]), random.mixKey('xyz'.repeat(90), []).slice(0, 20)],
    shuffled,
    boundary: new Random(() => 0.5).choice([1, 2], [1, 1]),
  };
}

export function ranCore({ core }) {
  const table = {
    float: [[], [2], [2, 3], [3, 2], [2, 3, 5], [2, 3, 1], [2, 3, 0]],
    int: [[10], [10, 20], [20, 10], [10, 20, 5]],
    choice: [[], [[]], ['abc'], [LETTERS], [LETTERS, 5]],
    char: [[], [''], ['abcde'], ['abcde', 5]],
    shuffle: [[LETTERS], [[1]], [[]]],
    coin: [
      ['a', { b: 2 }],
      ['a', { b: 2 }, 0.9],
      ['a', { b: 2 }, 0.6, 9],
    ],
  };
  const after = (seed) => (name, args) => {
    core.seed(seed);
    return [core[name](...args) ?? null, core.float()];
  };
  return { number: run(table, after(0)), text: run(table, after('test')) };
}

/** Among the inputs are those of every example in the manual. */
export function ranStatistics(ran) {
  // oxfmt-ignore
  const samples = [
    [], [1], [1, 2], [1, 2, 3], [1, 2, 3, 4], [1, 2, 3, 4, 5], [-1, 0, 1], [0, 1, 2], [-1, 2, 3], [1, 1, 1], [1, 1, 1, 7],
    [1, 1, 2, 3, 3], [1, 1, 1, 2, 3], [0, 1, 2, 2], [0, 0, 0, 1, 2], [1, 1, 2, 2, 3], [1, 2, 2, 2, 3], [1.2, 3.4, 5.6],
    [1, 1, 3, 1, 1], [1, 2, 2, 2, 1], [1, 2, 2, 3], [1, 1, 1, 2], [1, 2, 2, 2], [4.5, 0.25, 3, 9.75, 2.5, 2.75, 6],
  ];
  // oxfmt-ignore
  const pairs = [
    [[], []], [[1], [2]], [[1, 2, 3], []], [[1, 2, 3], [1, 2, 3, 4]], [[1, 2, 3], [4, 5, 6]], [[1, 9, 10], [1, 2, 10]],
    [[1, 2, 3], [2, 1, 2]], [[1, 2, 3], [1, 4, 2]], [[1, 2, 3], [1, 1, 1]], [[1, 2, 3], [4, 6, 6]], [[1, 1, 0], [4, 5, 6]],
  ];
  const tables = [
    [0.3, 0, 0.3, 0.4],
    [0.3, 0.3, 0, 0.4],
    [0.1, 0.2, 0.3, 0.4],
    [0, 0.2, 0.3, 0.5],
  ];
  const each = (names, lists) => Object.fromEntries(names.split(' ').map((name) => [name, lists]));
  const alone = samples.map((sample) => [sample]);
  const [p, q] = [
    [0.1, 0.3, 0.6],
    [0.333, 0.333, 0.334],
  ];
  const namespaces = {
    location: each('geometricMean harmonicMean mean median midrange mode trimean', alone),
    dispersion: {
      ...each('cv dVar gini iqr md midhinge range rmd stdev qcd variance vmr', alone),
      entropy: [[[]], [[0.1, 0.1, 0.8]], [[0.3, 0.3, 0.4]], [[0.3, 0.3, 0.4], 2], [[0.5, 0.5, 0]], [[0.2, 0.3]]],
    },
    shape: {
      ...each('kurtosis rank skewness yule', alone),
      moment: [
        [[], 2],
        [[1, 2, 3], 0],
        [[1, 2, 3], 2],
        [[1, 2, 7], 3, 1.5],
      ],
      quantile: [[[], 0.5], ...[0, 0.3, 1].map((share) => [[5, 1, 4, 2], share])],
    },
    dependence: {
      ...each('covariance dCov dCor kendall pearson somersD spearman', pairs),
      ...each('oddsRatio yuleQ yuleY', tables),
      pointBiserial: [
        [[], []],
        [
          [1, 2, 3],
          [0, 0, 1, 1],
        ],
        [
          [2, 2, 2],
          [0, 0, 1],
        ],
        [
          [1, 2, 3],
          [0, 0, 1],
        ],
      ],
      kullbackLeibler: [
        [p, []],
        [p, [0.1, 0.2, 0.3, 0.4]],
        [p, q],
        [q, p],
        [p, [0, 0.5, 0.5]],
        [[0, 0.5, 0.5], p],
      ],
    },
  };
  const results = Object.entries(namespaces).map(([space, table]) =>
    run(table, (name, args) => {
      try {
        return ran[space][name](...args);
      } catch {
        return 'throws';
      }
    }),
  );
  return Object.assign({}, ...results);
}

export function ranTests({ core, test }) {
  core.seed(5);
  const [a, b, c, wide] = [1, 1, 1, 9].map((width) => core.float(0, width, 31));
  const table = { equal: [a, b, c], unequal: [a, b, wide] };
  const results = {};
  for (const name of ['bartlett', 'levene', 'brownForsythe'])
    for (const key in table) results[`${name} ${key}`] = test[name](structuredClone(table[key]), 0.1);
  results['mannWhitney equal'] = test.mannWhitney([a, b]);
  results['mannWhitney lower'] = test.mannWhitney([a, wide]);
  results['mannWhitney higher'] = test.mannWhitney([wide, a]);
  results['hsic independent'] = test.hsic([a, b]);
  results['hsic dependent'] = test.hsic([a, a.map((x, i) => x + 0.1 * b[i])]);
  return results;
}
