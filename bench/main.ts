// npm run bench [-- PART... FOLDER]. docs/benchmarks.md describes the parts.
import { existsSync } from 'node:fs';
import { cpus } from 'node:os';
import { browserBenchmark, enduranceBenchmark, playbackBenchmark } from './browser/main';
import { liveBenchmark } from './browser/live';
import { mapsBenchmark } from './browser/maps';
import { programsBenchmark } from './browser/programs';
import { censusBenchmark, commandBenchmark } from './command';
import { frontierBenchmark, gapsBenchmark, petersenBenchmark } from './frontier';
import { layoutBenchmark } from './layout';
import { limitsBenchmark } from './limits';
import { autoBenchmark, paperBenchmark } from './paper';
import { partsBenchmark } from './parts';
import { hardProofBenchmark, proofBenchmark } from './proof';
import { readingBenchmark } from './reading';
import type { Benchmark } from './report';
import { robotsBenchmark } from './robots';
import { searchBenchmark, stretchBenchmark } from './search';

const USUAL: Record<string, Benchmark> = {
  paper: paperBenchmark,
  command: commandBenchmark,
  census: censusBenchmark,
  search: searchBenchmark,
  proof: proofBenchmark,
  frontier: frontierBenchmark,
  petersen: petersenBenchmark,
  browser: browserBenchmark,
  live: liveBenchmark,
  playback: playbackBenchmark,
  maps: mapsBenchmark,
  programs: programsBenchmark,
};
const SLOW: Record<string, Benchmark> = {
  auto: autoBenchmark,
  parts: partsBenchmark,
  stretch: stretchBenchmark,
  gaps: gapsBenchmark,
  hard: hardProofBenchmark,
  layout: layoutBenchmark,
  limits: limitsBenchmark,
  reading: readingBenchmark,
  robots: robotsBenchmark,
  endurance: enduranceBenchmark,
};
const PARTS = { ...USUAL, ...SLOW };

const args = process.argv.slice(2);
const named = args.filter((arg) => arg in PARTS);
const [folder] = args.filter((arg) => !(arg in PARTS));
if (folder !== undefined && !existsSync(folder)) {
  console.error(`"${folder}" is neither a folder nor one of ${Object.keys(PARTS).join(', ')}.`);
  process.exit(2);
}

console.log(`${cpus()[0].model}, ${cpus().length} cores, Node ${process.versions.node}`);
for (const name of named.length > 0 ? named : folder ? ['paper'] : Object.keys(USUAL))
  await PARTS[name]({ folder });
