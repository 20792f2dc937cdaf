import { groupOf, type Subject } from '../../experiments/subject';
import { messageOf } from '../../graph/errors';
import { askPool } from '../../workers/pool';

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
  for (const [done, file] of files.entries()) {
    if (!onProgress({ subjects, remarks, waiting: files.length - done })) return;
    const path = file.webkitRelativePath || file.name;
    try {
      for (let index = 0, count = 1; index < Math.min(count, MOST_FROM_ONE_FILE); index++) {
        const { graph, labels, warnings, ambiguities, ...reading } = await askPool((api) =>
          api.readGraphFile(file, { index }),
        );
        const number = (seen.get(path) ?? 0) + 1;
        seen.set(path, number);
        subjects.push({
          name: number > 1 ? `${path} #${number}` : path,
          group: groupOf(path),
          graph,
          labels,
        });
        count = reading.count;
        if (index > 0) continue;
        remarks.push(
          ...[...warnings, ...ambiguities.map(({ taken }) => taken)].map((remark) => `${path}: ${remark}`),
        );
        if (count > MOST_FROM_ONE_FILE)
          remarks.push(`${path}: only the first ${MOST_FROM_ONE_FILE} of its ${count} graphs are taken.`);
      }
    } catch (error) {
      remarks.push(`${path} is left out. ${messageOf(error)}`);
    }
  }
  onProgress({ subjects, remarks, waiting: 0 });
}
