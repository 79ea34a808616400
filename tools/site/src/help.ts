// Recovers the structure of a help text, as tools/codegen/src/help.ts lays it out.
import { type Alias, type HelpEntry, renderHelp } from '@variates/help';
import { exportedName } from './usage.ts';

/** One way to call an export. */
export interface Form {
  signature: string;
  /** Paragraphs, lists, tables and code, with their line breaks. */
  blocks: string[];
  sections: { title: string; text: string }[];
}

const outdent = (text: string): string => text.replace(/^ {4}/gm, '').trim();
const paragraphs = (text: string): string[] => text.split(/\n{2,}/);

export const unwrap = (text: string): string => text.replace(/\s*\n\s*/g, ' ');

function parseForm(text: string): Form {
  const [signature] = text.split('\n', 1);
  const [about, ...rest] = outdent(text.slice(signature.length)).split(/^(\w+)\n-{3,}\n/m);
  const sections = rest.flatMap((title, i) => (i % 2 === 0 ? [{ title, text: rest[i + 1].trim() }] : []));
  return { signature: signature.replace('( ', '(').replace(/ \)$/, ')'), blocks: paragraphs(about.trim()), sections };
}

/** The forms of an entry, and the exports under its "See Also". */
export function parseHelp(entry: HelpEntry): { forms: Form[]; related: Alias[] } {
  const [body, seeAlso = ''] = entry.text.split(/^ {4}See Also\n {4}-+\n/m);
  const related: Alias[] = [];
  renderHelp({ ...entry, text: seeAlso }, (alias) => void related.push(alias));
  const text = renderHelp({ ...entry, text: body }, exportedName);
  return { forms: text.split(/\n(?=\S)/).map(parseForm), related };
}

/** The items of a section of parameters, results or members. */
export function parseItems(text: string): { head: string; name: string; about: string }[] {
  return paragraphs(text).map((item) => {
    const [head] = item.split('\n', 1);
    return { head, name: head.split(': ', 1)[0], about: unwrap(item.slice(head.length)).trim() };
  });
}

/** A law's formula, support or SciPy equivalent, if the block is one. */
export function parseFact(block: string): [label: string, formula: string] | undefined {
  const match = /^(Density|Support|SciPy): (.*)/.exec(unwrap(block));
  return match === null ? undefined : [match[1], match[2]];
}
