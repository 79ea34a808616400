// Runs the examples of a help text against their printed results.
import { inspect } from 'node:util';

const REST = Symbol('...');
const AsyncFunction = (async () => {}).constructor;

class Pattern {
  constructor(test) {
    this.test = test;
  }
}

/** `~0.25` stands for any number that rounds to those digits. */
function near(text) {
  const [digits, exponent = 0] = text.split('e');
  const unit = 10 ** (Number(exponent) - (digits.split('.')[1]?.length ?? 0));
  return new Pattern((value) => typeof value === 'number' && Math.abs(value - Number(text)) <= 0.501 * unit);
}

/** `<Float64Array>` stands for any value of that class, and may be followed by its elements. */
function typed(name, items) {
  const isA = (value) =>
    value !== null && value !== undefined && (value.constructor?.name === name || isA(Object.getPrototypeOf(value)));
  return new Pattern((value) => isA(value) && (items === undefined || matches(Array.from(value), items)));
}

function matches(value, expected) {
  if (expected instanceof Pattern) return expected.test(value);
  if (typeof expected !== 'object' || expected === null) return value === expected || Object.is(value, expected);
  if (Object(value) !== value) return false;
  if (Array.isArray(expected)) {
    const open = expected.at(-1) === REST;
    const items = open ? expected.slice(0, -1) : expected;
    return (
      Array.isArray(value) &&
      (open || value.length === items.length) &&
      items.every((item, i) => matches(value[i], item))
    );
  }
  const keys = Object.keys(expected);
  return (
    (expected[REST] || Object.keys(value).length === keys.length) &&
    keys.every((key) => matches(value[key], expected[key]))
  );
}

function asCode(result) {
  return result.replaceAll(
    /'[^']*'|"[^"]*"|~(-?[\d.]+(?:e[-+]?\d+)?)|<(\w+)>(\[[^\]]*\])?|\.\.\.(\s*\})?/g,
    (text, number, type, items, brace) => {
      if (number) return `near$('${number}')`;
      if (type) return `typed$('${type}', ${items && asCode(items)})`;
      return text.startsWith('...') ? (brace ? '[rest$]: true }' : 'rest$') : text;
    },
  );
}

/** Each example of a help text, as its list of `{ code, result }`. */
export function sessionsOf(text) {
  const blocks = text.split(/^ {4}Examples\n {4}-+\n/m).slice(1);
  return blocks
    .flatMap((block) => block.split(/^(?:\S| {4}See Also)/m)[0].split(/\n\n(?= {4}\S)/))
    .map((example) => {
      const steps = [];
      for (const line of example.split('\n').map((raw) => raw.slice(4))) {
        if (line.startsWith('> ')) steps.push({ code: line.slice(2) });
        else if (line.startsWith('...')) steps.at(-1).code += `\n${line.slice(4)}`;
        else if (line !== '' && !line.startsWith('//')) steps.at(-1).result = line;
      }
      return steps;
    });
}

/** Runs the steps, with `resolve` giving the value of each alias. Throws at the first result that differs. */
export async function runSession(steps, resolve) {
  const targets = [];
  const program = steps.map(({ code, result }, i) => {
    const filled = code.replaceAll(/\{\{alias(?::([^}]+))?\}\}/g, (_, target) => `alias$[${targets.push(target) - 1}]`);
    return result === undefined ? filled : `check$(${i}, (${filled}), ${asCode(result)});`;
  });
  const check = (i, value, expected) => {
    if (!matches(value, expected)) throw new Error(`${steps[i].code} gives ${inspect(value)}, not ${steps[i].result}`);
  };
  const run = new AsyncFunction('alias$', 'check$', 'near$', 'typed$', 'rest$', program.join('\n'));
  await run(await Promise.all(targets.map(resolve)), check, near, typed, REST);
}
