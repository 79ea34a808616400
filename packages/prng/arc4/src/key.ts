// How seedrandom turns any value into an RC4 key.

/** The text that stands for a value: a string itself, an object's members down to `depth` levels, or else its name and a NUL. */
export function seedText(value: unknown, depth: number = 3): string {
  if (typeof value === 'string') return value;
  const parts: string[] = [];
  if (depth > 0 && typeof value === 'object') {
    for (const name in value) parts.push(seedText((value as Record<string, unknown>)[name], depth - 1));
  }
  return parts.length > 0 ? parts.join(',') : `${value}\0`;
}

/** The low byte of each character. From the 257th on, characters are mixed into the bytes already there. */
export function keyOf(text: string): number[] {
  const key = [0];
  for (let i = 0, smear = 0; i < text.length; i++) {
    if (i > 255) smear ^= 19 * key[i & 255];
    key[i & 255] = (smear + text.charCodeAt(i)) & 255;
  }
  return key;
}
