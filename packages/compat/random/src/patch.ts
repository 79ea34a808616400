// The one place in Variates that replaces a built-in, and only when a program asks it to.

interface Patch {
  owner: object;
  replacement: () => number;
  original: () => number;
}

/** The patches in force, oldest first. They may be removed in any order. */
const patches: Patch[] = [];

/** `Math.random` as it was before any patch, so that a patched generator never calls itself. */
export function unpatchedRandom(): () => number {
  return patches.length > 0 ? patches[0].original : Math.random;
}

/** Whether `value` is the function that `owner` has put in the place of `Math.random`. */
export function isPatchOf(owner: object, value: unknown): boolean {
  return patches.some((patch) => patch.owner === owner && patch.replacement === value);
}

export function addPatch(owner: object, replacement: () => number): void {
  if (patches.some((patch) => patch.owner === owner))
    throw new Error('Random.patch: this instance has already patched Math.random');
  patches.push({ owner, replacement, original: Math.random });
  Math.random = replacement;
}

export function removePatch(owner: object): void {
  const index = patches.findIndex((patch) => patch.owner === owner);
  if (index < 0) return;
  const [{ original }] = patches.splice(index, 1);
  if (index < patches.length) patches[index].original = original;
  else Math.random = original;
}
