// The text of repl.txt.
import { asSession } from './examples.ts';
import type { Export, Form, Parameter } from './exports.ts';
import type { Names } from './names.ts';
import { isLaw } from './packages.ts';
import { type Doc, tagOf, tagsOf, unwrap } from './tsdoc.ts';

const WIDTH = 76;

const indented = (lines: string[]): string[] => lines.map((line) => (line === '' ? '' : `    ${line}`));

function wrap(text: string, width: number = WIDTH): string[] {
  const lines: string[] = [];
  for (const word of unwrap(text).split(' ').filter(Boolean)) {
    if (lines.length > 0 && lines[lines.length - 1].length + word.length < width) lines[lines.length - 1] += ` ${word}`;
    else lines.push(word);
  }
  return lines;
}

/** Wraps paragraphs and list items, and leaves tables and code as they are. */
function prose(text: string): string[] {
  return text
    .split(/\n{2,}/)
    .flatMap((block) => [
      ...(/^(\||```)/.test(block) ? block.split('\n') : block.split(/\n(?=- )/).flatMap((item) => wrap(item))),
      '',
    ]);
}

function section(title: string, lines: string[]): string[] {
  return lines.length === 0 ? [] : [title, '-'.repeat(title.length), ...lines, ...(lines.at(-1) === '' ? [] : [''])];
}

const item = (head: string, text: string): string[] => [head, ...indented(wrap(text, WIDTH - 4)), ''];

export function usage({ name, optional, rest }: Parameter): string {
  return rest ? `...${name}` : optional ? `[${name}]` : name;
}

export function withDefault({ text, initial }: Parameter): string {
  return initial === undefined || initial === '{}' ? text : `${text} Default: ${initial}.`;
}

/** A law's formula, support and SciPy equivalent, under their labels. */
export function facts(doc: Doc): [string, string][] {
  const labels = { density: 'Density', support: 'Support', scipy: 'SciPy' };
  return Object.entries(labels).flatMap(([tag, label]) =>
    tagsOf(doc, tag).map(({ text }): [string, string] => [label, unwrap(text)]),
  );
}

function formHelp(entry: Export, form: Form, names: Names): string[] {
  const { parameters, returns, suffix } = form;
  const first = form === entry.forms[0];
  const call =
    parameters === undefined ? '' : parameters.length === 0 ? '()' : `( ${parameters.map(usage).join(', ')} )`;
  const about = [
    tagOf(entry.doc, 'remarks') ?? [],
    facts(entry.doc).map(([label, text]) => `${label}: ${text}`),
    tagsOf(entry.doc, 'throws').map(({ text }) => `Throws ${text}`),
  ].flat();
  const body = [
    ...[form.summary, ...(first ? about : [])].flatMap(prose),
    ...section(
      'Parameters',
      (parameters ?? []).flatMap((p) => item(`${p.name}: ${p.type}${p.optional ? ' (optional)' : ''}`, withDefault(p))),
    ),
    ...section('Returns', returns === undefined ? [] : item(`out: ${returns.type}`, returns.text)),
    ...section(
      'Members',
      entry.members.flatMap((member) => item(member.usage, member.summary)),
    ),
    ...section(
      'Examples',
      form.examples.flatMap((example) => [...asSession(example, (name) => names.get(name)?.alias), '']),
    ),
  ];
  return [`{{alias}}${suffix}${call}`, ...indented(body)];
}

/** The help of one export, with templates for its own name and for those of other packages. */
export function helpText(entry: Export, names: Names): string {
  const related = [
    ...tagsOf(entry.doc, 'see').flatMap(({ text }) => text.split(/[\s,`]+/)),
    ...(isLaw(entry) ? ['Distribution'] : []),
  ];
  const aliases = related.flatMap((name) => names.get(name)?.alias ?? []);
  const seeAlso = indented(['See Also', '--------', ...wrap(aliases.join(', '))]);
  return `${[...entry.forms.flatMap((form) => formHelp(entry, form, names)), ...seeAlso].join('\n')}\n`;
}
