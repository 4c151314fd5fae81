export const median = (samples: number[]): number =>
  samples.toSorted((left, right) => left - right)[samples.length >> 1];

export function printTable(title: string, head: string[], rows: string[][]): void {
  const lines = [head, head.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`);
  console.log(`\n${title}\n\n${lines.join("\n")}`);
}
