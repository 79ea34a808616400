// Parsers for the values of flags.
import { InvalidArgumentError } from 'commander';
import type { DecimalMark } from './input/types.ts';

/** A number in the notation of a program, or NaN. Unlike `Number`, it takes neither '' nor 0x10. */
export function toNumber(text: string): number {
  if (/^[-+]?inf(inity)?$/i.test(text)) return text[0] === '-' ? -Infinity : Infinity;
  return /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i.test(text) ? Number(text) : NaN;
}

function numberFlag(accepts: (value: number) => boolean, domain: string): (text: string) => number {
  return (text) => {
    if (accepts(toNumber(text))) return toNumber(text);
    throw new InvalidArgumentError(`It must be ${domain}.`);
  };
}

export const real = numberFlag(Number.isFinite, 'a finite number');
export const count = numberFlag(
  (value) => Number.isSafeInteger(value) && value >= 0,
  'a whole number from 0 to 2^53 - 1',
);
export const share = numberFlag((value) => value > 0 && value < 1, 'between 0 and 1');

export const countOrUnknown = (text: string): number | 'unknown' =>
  text.toLowerCase() === 'unknown' ? 'unknown' : count(text);

export type Seed = number | bigint | string | number[];

/** A seed has the type that it would have in a program, so that the two give the same numbers. */
export function seed(text: string): Seed {
  if (/^-?\d+$/.test(text) && !Number.isSafeInteger(Number(text))) return BigInt(text);
  if (/^\d+(,\d+)+$/.test(text)) return text.split(',').map(Number);
  return Number.isFinite(toNumber(text)) ? toNumber(text) : text;
}

const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t', '0': '\0', '\\': '\\' };

/** Text in which \n, \r, \t and \0 stand for those characters. */
export const unescaped = (text: string): string =>
  text.replace(/\\([nrt0\\])/g, (_, letter: string) => ESCAPES[letter]);

const SIGNS = new Map(
  Object.entries({ tab: '\t', space: ' ', comma: ',', semicolon: ';', pipe: '|', point: '.', dot: '.', none: '\n' }),
);

export function delimiter(text: string): string {
  const character = SIGNS.get(text.toLowerCase()) ?? unescaped(text);
  if (character.length === 1 && character !== '"') return character;
  throw new InvalidArgumentError('It must be one character other than a quote, or tab, space or none.');
}

export function decimal(text: string): DecimalMark {
  const mark = SIGNS.get(text.toLowerCase()) ?? text;
  if (mark === '.' || mark === ',') return mark;
  throw new InvalidArgumentError('It must be . or , (point or comma).');
}

/** Gathers the values of a flag that may be repeated. */
export const each = (text: string, earlier: string[] = []): string[] => [...earlier, text];
