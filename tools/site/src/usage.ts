// The lines that bring an export into a program.
import type { Alias } from '@variates/help';

/** The name under which its own package exports it: `strided.gamma` is `gamma`. */
export const exportedName = ({ name }: Alias): string => name.slice(name.lastIndexOf('.') + 1);

export const importLine = (alias: Alias): string => `import { ${exportedName(alias)} } from '${alias.package}';`;

export function installLine(...aliases: Alias[]): string {
  return `npm install ${aliases.map((alias) => alias.package.split('/', 2).join('/')).join(' ')}`;
}
