import { Command, CommanderError } from 'commander';
import { description, name, version } from '../../package.json';
import { InputError } from '../engine/circuit/problems';
import { CheckFailed } from './check';
import { COMMANDS } from './commands/commands';
import type { Io } from './io';
import { printable } from './output';

const CHECK_FAILED = 1;
const BAD_INPUT = 2;

/** Runs one command line, without the program's name, and returns its exit status. */
export async function run(argv: readonly string[], io: Io): Promise<number> {
  const program = new Command(name)
    .description(`${description}.\nWith no command, serves the page.`)
    .version(version)
    .exitOverride()
    .configureOutput({
      writeOut: io.out,
      writeErr: io.err,
      outputError: (text, write) => write(`${printable(text.trim())}\n`),
    });
  for (const addCommand of COMMANDS) addCommand(program, io);
  try {
    await program.parseAsync(argv, { from: 'user' });
    return 0;
  } catch (error) {
    if (error instanceof CheckFailed) return CHECK_FAILED;
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : BAD_INPUT;
    if (!(error instanceof InputError)) throw error;
    io.err(`error: ${printable(error.message)}\n`);
    return BAD_INPUT;
  }
}
