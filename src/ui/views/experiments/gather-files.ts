import { groupOf, type Subject } from '../../../experiments/subject';
import { messageOf } from '../../../graph/errors';
import { askPool } from '../../../workers/pool';

export interface Gathered {
  readonly subjects: readonly Subject[];
  /** What could not be read or was read with a warning, a line each. */
  readonly remarks: readonly string[];
  /** How many files are still to be read. */
  readonly waiting: number;
}

const MOST_FROM_ONE_FILE = 2000;

/** Reads the files in a worker, one at a time, for as long as `onProgress` returns true. */
export async function gatherFiles(
  files: readonly File[],
  onProgress: (gathered: Gathered) => boolean,
): Promise<void> {
  const subjects: Subject[] = [];
  const remarks: string[] = [];
  const seen = new Map<string, number>();
  const pathOf = (file: File): string => file.webkitRelativePath || file.name;
  for (const [done, file] of files.toSorted((a, b) => (pathOf(a) < pathOf(b) ? -1 : 1)).entries()) {
    if (!onProgress({ subjects, remarks, waiting: files.length - done })) return;
    const path = pathOf(file);
    try {
      const readings = await askPool((api) => api.readManyGraphs(file, MOST_FROM_ONE_FILE + 1));
      for (const { graph, labels } of readings.slice(0, MOST_FROM_ONE_FILE)) {
        const number = (seen.get(path) ?? 0) + 1;
        seen.set(path, number);
        subjects.push({
          name: number > 1 ? `${path} #${number}` : path,
          group: groupOf(path),
          graph,
          labels,
        });
      }
      const notes = new Set(
        readings.flatMap(({ warnings, ambiguities }) => [
          ...warnings,
          ...ambiguities.map(({ taken }) => taken),
        ]),
      );
      if (readings.length > MOST_FROM_ONE_FILE)
        notes.add(`Only its first ${MOST_FROM_ONE_FILE} graphs are taken.`);
      for (const note of notes) remarks.push(`${path}: ${note}`);
    } catch (error) {
      remarks.push(`${path} is left out. ${messageOf(error)}`);
    }
  }
  onProgress({ subjects, remarks, waiting: 0 });
}
