import { readFileSync } from 'node:fs';
import { Command } from 'commander';
import { expect, test } from 'vitest';
import { COMMANDS } from './commands/commands';

const MANUAL = readFileSync(new URL('../../docs/cli.md', import.meta.url), 'utf8');
const program = new Command();
for (const addCommand of COMMANDS) addCommand(program, { out() {}, err() {}, pageFolder: '' });
const options = program.commands.flatMap((command) => command.options);

test('help lists no choice twice', () => {
  for (const { argChoices = [] } of options) expect(argChoices).toEqual([...new Set(argChoices)]);
});

test('the manual has every command and option', () => {
  const commands = program.commands.map((command) => command.name()).filter((name) => name !== 'serve');
  const words = new Set([...commands.map((name) => `\`${name}`), ...options.map(({ long }) => long)]);
  expect([...words].filter((word) => !MANUAL.includes(word))).toEqual([]);
});
