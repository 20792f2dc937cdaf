import { strToU8, zipSync } from 'fflate';
import type { Driver } from '../../scripts/driver';
import { isExercise } from '../../src/documents/deck';
import { questionOf, serialiseHandIn } from '../../src/documents/hand-in';
import { verticesOf } from '../../src/graph/graph';
import { createRandom } from '../../src/graph/random';
import { classDeck } from '../../src/lessons/class-deck';
import { smoothness, type Smoothness } from './probes';

/** Drops a zip of that many hand-ins for the ready class, each with a random answer to every exercise. */
export async function marking(app: Driver, students: number): Promise<Smoothness> {
  const { id, title, scenes } = classDeck();
  const random = createRandom(1);
  const files = Array.from({ length: students }, (_, i) => {
    const answers = scenes.filter(isExercise).map((exercise) => {
      const [u, v, ...rest] = random.shuffle(verticesOf(exercise.document.graph));
      return {
        scene: exercise.id,
        question: questionOf(exercise),
        set: rest.slice(0, 5),
        pairs: [[u, v] as const],
      };
    });
    return [
      `${i}/answers.json`,
      strToU8(serialiseHandIn({ deck: { id, title }, name: `Student ${i}`, answers })),
    ];
  });
  const zip = {
    name: 'class.zip',
    mimeType: 'application/zip',
    buffer: Buffer.from(zipSync(Object.fromEntries(files))),
  };
  await app.open(`#/learn/marks/${id}`);
  await app.button('Choose files').waitFor();
  return smoothness(app.page, async () => {
    await app.page.locator('.hand-in-intake input').setInputFiles(zip);
    await app.status('Marking').getByText(`${students} hand-ins marked.`).waitFor();
    await app.page.waitForTimeout(300);
  });
}
