/** For each workload, each library's instantiations, or `undefined` where it fails. */
export type Counts = Record<string, Record<string, number | undefined>>;

const colours: Record<string, string> = {
  "typeof-schema": "#0b6bcb",
  "with options": "#7db7f0",
  Sury: "#2f9e62",
  "json-schema-to-ts": "#d97706",
  TypeBox: "#7c7c85",
};
const [left, barWidth, barHeight, gap, top] = [110, 480, 13, 12, 56];
const legendStarts = [0, 115, 220, 285, 420].map((offset) => left + offset);

/** Grouped horizontal bars, as an SVG file. */
export function chart(counts: Counts, title: string): string {
  const names = Object.keys(colours);
  const largest = Math.max(
    ...Object.values(counts).flatMap((row) => names.map((name) => row[name] ?? 0)),
  );
  const groupHeight = names.length * barHeight + gap;
  const height = top + Object.keys(counts).length * groupHeight;

  const legend = names.map(
    (name, index) =>
      `<rect x="${legendStarts[index]}" y="32" width="10" height="10" fill="${colours[name]}"/>` +
      `<text x="${legendStarts[index] + 15}" y="41">${name}</text>`,
  );
  const groups = Object.entries(counts).flatMap(([workload, row], group) => [
    `<text x="${left - 8}" y="${top + group * groupHeight + (groupHeight - gap) / 2 + 3}" text-anchor="end">${workload}</text>`,
    ...names.map((name, index) => {
      const [count, y] = [row[name], top + group * groupHeight + index * barHeight];
      const width = Math.round(((count ?? 0) / largest) * barWidth);
      const label = count === undefined ? `${name} fails` : `${Math.round(count / 1000)}k`;
      return `<rect x="${left}" y="${y}" width="${width}" height="${barHeight - 2}" fill="${colours[name]}"/><text x="${left + width + 4}" y="${y + 10}">${label}</text>`;
    }),
  ]);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="660" height="${height}" font-family="sans-serif" font-size="11">`,
    `<rect width="660" height="${height}" fill="#fff"/>`,
    `<text x="${left}" y="20" font-size="14">${title}</text>`,
    ...legend,
    ...groups,
    "</svg>\n",
  ].join("\n");
}
