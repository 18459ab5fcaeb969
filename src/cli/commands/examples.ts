import type { Command } from 'commander';
import { EXAMPLES } from '../../examples/examples';
import type { Io } from '../io';
import { printJson, table } from '../output';

export function addExamples(program: Command, io: Io): void {
  program
    .command('examples')
    .description('list the built-in examples')
    .option('--json', 'print JSON')
    .action(({ json }: { json?: boolean }) => {
      const examples = EXAMPLES.map(({ name, saved }) => ({ name, title: saved.scenario.title }));
      if (json) return printJson(io, examples);
      const rows = examples.map(({ name, title }) => [name, title]);
      io.out(table(['Name', 'Title'], rows, 2));
    });
}
