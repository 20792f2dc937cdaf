import { parentPort } from 'node:worker_threads';
import { examine, measure, type Measurement, type Outcome } from '../experiments/measure';
import { jobsOf, type Plan } from '../experiments/plan';
import type { Subject } from '../experiments/subject';
import { messageOf } from '../graph/errors';
import { COMMAND_LINE_LIMITS } from '../graph/limits';

async function study(plan: Plan, subject: Subject): Promise<Outcome> {
  const measurements: Measurement[] = [];
  let facts: Outcome['facts'];
  try {
    const examined = examine(subject, COMMAND_LINE_LIMITS);
    facts = examined.facts;
    for (const job of jobsOf(plan, subject)) measurements.push(await measure(examined.graph, job));
    return { facts, measurements };
  } catch (error) {
    return { facts, measurements, failure: messageOf(error) };
  }
}

parentPort?.on('message', async ([plan, subject]: [Plan, Subject]) =>
  parentPort?.postMessage(await study(plan, subject)),
);
