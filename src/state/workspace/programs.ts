// The programs in the settings of the graph on screen.
import type { Program } from '../../documents/program';
import { programsOf, type GivenValues } from '../../graph/parameters';
import type { Setting } from '../../solvers/programs/program';
import { ALGORITHMS, findAlgorithm } from '../../solvers/registry';
import { keepDropped } from '../storage/programs';
import { current, currentDocument } from './current';
import { changeSolver } from './editing';

/** The values that are programs, which a reset leaves alone. */
export function programValues(algorithm: string, values: GivenValues = {}): GivenValues {
  const table = findAlgorithm(algorithm).parameters;
  return Object.fromEntries(Object.entries(values).filter(([key]) => table[key]?.kind === 'program'));
}

/** A graph with a program in it is work, so it stays in the library. */
export function changeParameters(algorithm: string, values: GivenValues): void {
  if (Object.keys(programValues(algorithm, values)).length > 0) current().keep();
  changeSolver({ parameters: { ...currentDocument().solver.parameters, [algorithm]: values } });
}

/** Makes the setting what Run would run. A program of the document's that it replaces goes to the Library. */
export function adoptSetting({ algorithm, parameters }: Setting): void {
  const old = programValues(algorithm, currentDocument().solver.parameters[algorithm]);
  const used = programsOf(findAlgorithm(algorithm).parameters, parameters).map(([key, , source]) => [
    key,
    source,
  ]);
  const values: GivenValues = { ...old, ...parameters, ...Object.fromEntries(used) };
  keepDropped([{ algorithm, parameters: { ...values, ...old } }], [{ algorithm, parameters: values }]);
  changeParameters(algorithm, values);
  changeSolver({ algorithm });
}

/** Puts a program of the Library where its role belongs. */
export function adoptProgram({ role, source }: Program): void {
  for (const { name, parameters } of ALGORITHMS)
    for (const [key, parameter] of Object.entries(parameters)) {
      if (parameter.kind !== 'program' || parameter.role !== role) continue;
      const values = { ...currentDocument().solver.parameters[name], ...parameter.needs, [key]: source };
      return adoptSetting({ algorithm: name, parameters: values });
    }
}
