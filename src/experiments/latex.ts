import { texText } from '../picture/tex-text';
import type { Table } from './tables';

/** A `table` environment that needs only the graphicx package, which scales it to the text width. */
export function tableToLatex({ title, header, body, winners, notes }: Table): string {
  const line = (cells: readonly string[], bold: readonly boolean[] = []): string =>
    `    ${cells.map((cell, i) => (bold[i] ? `\\textbf{${texText(cell)}}` : texText(cell))).join(' & ')} \\\\`;
  return [
    '% Needs \\usepackage{graphicx}',
    '\\begin{table}',
    '  \\centering',
    `  \\resizebox{\\linewidth}{!}{\\begin{tabular}{ll${'r'.repeat(header.length - 2)}}`,
    '    \\hline',
    line(header),
    '    \\hline',
    ...body.map((cells, row) => line(cells, winners[row])),
    '    \\hline',
    '  \\end{tabular}}',
    `  \\caption{${texText([`${title.replace(/^Table \d+\. /, '')}.`, ...notes].join(' '))}}`,
    '\\end{table}\n',
  ].join('\n');
}
