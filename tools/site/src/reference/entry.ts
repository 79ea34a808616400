// The page of one export.
import { type Alias, type HelpEntry, helpEntries } from '@variates/help';
import { type Child, codeBlock, h, inline } from '../dom.ts';
import { findLaw } from '../explorer/laws.ts';
import { type Form, parseHelp, parseItems } from '../help.ts';
import { linkTo } from '../route.ts';
import { importLine, installLine } from '../usage.ts';
import { prose } from './prose.ts';

/** Its name in a link. The namespace tells `special.gamma` from any other. */
export const idOf = ({ namespace, name }: HelpEntry): string => `${namespace}.${name}`;

function section({ title, text }: Form['sections'][number]): Child[] {
  if (title === 'Examples') return [codeBlock(title, text)];
  const items = parseItems(text).flatMap(({ head, name, about }) => [
    h('dt', {}, h('b', {}, name), head.slice(name.length)),
    h('dd', {}, ...inline(about)),
  ]);
  return [h('h3', {}, title), h('dl', {}, ...items)];
}

function mention({ name, package: module }: Alias): HTMLElement {
  const entry = helpEntries().find((other) => other.name === name && other.package === module);
  return h('li', {}, entry === undefined ? name : h('a', { href: linkTo('reference', idOf(entry)) }, name));
}

export function entryPage(entry: HelpEntry): Child[] {
  const { forms, related } = parseHelp(entry);
  const explore = h('a', { href: linkTo('explore', entry.name) }, `Open ${entry.name} in the explorer`);
  return [
    h('p', { class: 'label' }, entry.namespace),
    h('h1', { tabindex: '-1' }, entry.name),
    h('p', { class: 'summary' }, ...inline(entry.summary)),
    ...(findLaw(entry.name)?.entry === entry ? [h('p', {}, explore)] : []),
    codeBlock('Install', installLine(entry)),
    codeBlock('Import', importLine(entry)),
    ...forms.flatMap(({ signature, blocks, sections }, i) => [
      h('h2', { class: 'signature' }, signature),
      ...blocks.slice(i === 0 ? 1 : 0).map(prose),
      ...sections.flatMap(section),
    ]),
    ...(related.length > 0 ? [h('h3', {}, 'See also'), h('ul', { class: 'names' }, ...related.map(mention))] : []),
  ];
}
