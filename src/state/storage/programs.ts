// The programs in the Library. Each is a copy that never changes, so no two tabs can disagree about one.
import { parseProgram, serialiseProgram, type Program } from '../../documents/program';
import { programsOf } from '../../graph/parameters';
import { nameOf, type Setting } from '../../solvers/programs/program';
import { STARTERS } from '../../solvers/programs/starters';
import { ALGORITHMS } from '../../solvers/registry';
import { notify, reportError } from '../app/notices';
import { attempt } from '../app/tab-memory';
import { createQueue } from '../pacing';
import { newId, type Kind, type Stored } from './records';
import { hold, list } from './saved';

export const PROGRAMS: Kind<Program> = {
  noun: 'program',
  table: ['sightline-programs', 'programs'],
  write: (program) => ({ text: serialiseProgram(program) }),
  read: ({ text }) => parseProgram(text),
};

export type ProgramEntry = Program & Pick<Stored, 'id' | 'revision' | 'savedAt'>;

/** Newest first. One that cannot be read is left where it is. */
export const listPrograms = async (): Promise<ProgramEntry[]> =>
  (await list(PROGRAMS)).flatMap(
    ({ id, revision, savedAt, text }) =>
      attempt(() => ({ id, revision, savedAt, ...parseProgram(text) })) ?? [],
  );

const oneAtATime = createQueue();

/** Says whether it was new. */
export const keepProgram = ({ role, source }: Program): Promise<boolean> =>
  oneAtATime(async () => {
    const known = await listPrograms().catch(() => []);
    if (known.some((other) => other.role === role && other.source === source)) return false;
    return !!hold(PROGRAMS, newId(), { role, source }).save();
  });

/** For a program that is about to be replaced by another: unless it is a starter, it goes to the Library. */
export function keepReplaced({ role, source }: Program): void {
  if (source.trim() === '' || STARTERS[role].includes(source)) return;
  const tell = (isNew: boolean): void =>
    void (
      isNew && notify(`The program that was here, “${nameOf(source)}”, is kept in the Library, under Menu.`)
    );
  keepProgram({ role, source }).then(tell, reportError);
}

function programsIn({ algorithm, parameters }: Setting): Program[] {
  const table = ALGORITHMS.find(({ name }) => name === algorithm)?.parameters ?? {};
  return programsOf(table, parameters).map(([, { role }, source]) => ({ role, source }));
}

/** The same for the programs of some settings that no other setting holds. */
export function keepDropped(dropped: readonly Setting[], others: readonly Setting[]): void {
  const staying = others.flatMap(programsIn).map(({ source }) => source);
  for (const program of dropped.flatMap(programsIn))
    if (!staying.includes(program.source)) keepReplaced(program);
}

export async function removeProgram({ id, revision, role, source }: ProgramEntry): Promise<void> {
  await hold(PROGRAMS, id, { role, source }, revision).remove();
}
