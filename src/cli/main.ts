import { version } from '../../package.json';
import { InputError, messageOf } from '../graph/errors';
import { check } from './check';
import { convert } from './convert';
import { count } from './count';
import { experiment } from './experiment';
import { commandHelp, generalHelp } from './help';
import { INTERRUPTED, interruption, pause } from './interrupt';
import { move } from './move';
import { Options } from './options';
import { warn, write } from './output';
import { patrol } from './patrol';
import { serve } from './serve';
import { solve } from './solve';

const COMMANDS = [serve, solve, check, convert, count, move, patrol, experiment];
const BAD_INPUT = 2;
const INTERNAL_FAULT = 70;

async function main(args: string[]): Promise<number> {
  const named = args.length > 0 && !args[0].startsWith('-');
  const wantsHelp = args[0] === 'help' || args.includes('--help') || args.includes('-h');
  const command = COMMANDS.find(({ name }) => name === args[args[0] === 'help' ? 1 : 0]);
  if (wantsHelp) write(command ? commandHelp(command) : generalHelp(COMMANDS));
  else if (args[0] === '--version' || args[0] === '-v') write(`${version}\n`);
  else if (named && !command)
    throw new InputError(
      `Unknown command "${args[0]}"; choose from ${COMMANDS.map(({ name }) => name).join(', ')}.`,
    );
  else return (command ?? serve).run(new Options(command ?? serve, args.slice(named ? 1 : 0)));
  return 0;
}

// A reader that has had enough, such as `head`, is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') warn(`Cannot write the output: ${error.message}`);
  process.exit(error.code === 'EPIPE' ? process.exitCode : INTERNAL_FAULT);
});
process.stderr.on('error', () => undefined);

try {
  process.exitCode = await main(process.argv.slice(2));
  await pause();
} catch (error) {
  await pause();
  // Ctrl-C cuts the input short, which is no fault of the input.
  if (!interruption.aborted)
    warn(error instanceof InputError ? error.message : `Internal error: ${messageOf(error)}`);
  process.exitCode = error instanceof InputError ? BAD_INPUT : INTERNAL_FAULT;
}
if (interruption.aborted) process.exitCode = INTERRUPTED;
