/** A bar for each [label, ratio], with a line where the ratio is 1. */
export function chart(title, bars) {
  const [left, width, row] = [170, 420, 26];
  const unit = width / Math.max(...bars.map(([, ratio]) => ratio), 1);
  const bottom = 44 + row * bars.length;
  const rows = bars.map(([label, ratio], i) => {
    const [y, length] = [40 + row * i, Math.round(ratio * unit)];
    return `<text x="${left - 8}" y="${y + 14}" text-anchor="end">${label}</text><rect x="${left}" y="${y}" width="${length}" height="19" fill="#2f6db5"/><text x="${left + length + 6}" y="${y + 14}">${ratio.toFixed(1)}x</text>`;
  });
  const one = Math.round(left + unit);
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 650 ${bottom + 22}" width="650" font-family="sans-serif" font-size="13" role="img"><title>${title}</title>
<rect width="100%" height="100%" fill="#fff"/><text x="${left}" y="22" font-weight="bold">${title}</text>
${rows.join('\n')}
<path d="M${one} 34V${bottom}" stroke="#222" stroke-dasharray="3 3"/><text x="${one}" y="${bottom + 14}" text-anchor="middle">NumPy</text>
</svg>
`;
}
