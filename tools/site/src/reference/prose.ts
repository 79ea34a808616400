import { codeBlock, h, inline } from '../dom.ts';
import { parseFact, unwrap } from '../help.ts';

function table(block: string): HTMLElement {
  const [head, , ...body] = block.split('\n').map((line) => line.split(/(?<!\\)\|/).slice(1, -1));
  const row = (tag: 'th' | 'td', cells: string[]): HTMLElement =>
    h('tr', {}, ...cells.map((cell) => h(tag, {}, ...inline(cell.trim().replaceAll('\\|', '|')))));
  return h('table', {}, row('th', head), ...body.map((cells) => row('td', cells)));
}

/** One block of a help text. */
export function prose(block: string): HTMLElement {
  const fact = parseFact(block);
  if (fact !== undefined) return h('p', { class: 'fact' }, h('span', {}, fact[0]), ' ', h('code', {}, fact[1]));
  if (block.startsWith('|')) return table(block);
  if (block.startsWith('```')) return codeBlock('Code', block.replace(/^```.*\n|\n```$/g, ''));
  if (!block.startsWith('- ')) return h('p', {}, ...inline(unwrap(block)));
  return h('ul', {}, ...block.split(/\n(?=- )/).map((item) => h('li', {}, ...inline(unwrap(item.slice(2))))));
}
