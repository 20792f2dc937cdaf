import { texText } from '../scene/tex-text';
import type { Table } from './tables';

/** A `table` environment that needs only the graphicx package, which scales it to the text width. */
export function tableToLatex({ title, header, body, notes }: Table): string {
  const line = (cells: readonly string[]): string => `    ${cells.map(texText).join(' & ')} \\\\`;
  return [
    '% Needs \\usepackage{graphicx}',
    '\\begin{table}',
    '  \\centering',
    `  \\resizebox{\\linewidth}{!}{\\begin{tabular}{ll${'r'.repeat(header.length - 2)}}`,
    '    \\hline',
    line(header),
    '    \\hline',
    ...body.map(line),
    '    \\hline',
    '  \\end{tabular}}',
    `  \\caption{${texText([`${title.replace(/^Table \d+\. /, '')}.`, ...notes].join(' '))}}`,
    '\\end{table}\n',
  ].join('\n');
}
