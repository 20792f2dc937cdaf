/** One part of `npm run bench`. `folder` holds graph files to use instead of the generated paper suite. */
export type Benchmark = (options: { readonly folder?: string }) => Promise<void>;

/** Prints a Markdown table, ready for the docs. */
export function printTable(
  title: string,
  header: readonly string[],
  rows: readonly (string | number)[][],
): void {
  const lines = [header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`);
  console.log(`\n### ${title}\n\n${lines.join('\n')}`);
}
