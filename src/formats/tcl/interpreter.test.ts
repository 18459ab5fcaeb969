import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createInterpreter } from './create';
import answers from './fixtures/tclsh.json';
import { Budget } from './limits';
import { formatList, parseList } from './list';
import { Regex } from './regex';

const run = (text) => createInterpreter(() => '').runFile({ name: 'a.tcl', text });

test.each(answers)('agrees with tclsh on %s', (script, answer) => expect(run(script)).toBe(answer));

test('reads comments, continuations, Windows line ends and bus subscripts', () => {
  expect(run('\uFEFF# one \\\r\nerror two\r\nset i 2 ;# three\r\nlist a[0]\\\r\n  b[*] c[$i]')).toBe(
    '{a[0]} {b[*]} {c[2]}',
  );
});

test.each([
  ['\nset a {\n\n', '2: This { is never closed'],
  ['set a [list\n', '1: This [ is never closed'],
  ['if 1 {\n list \\\n a\n set b $c\n}', '4: The variable c is not set'],
  ['proc f {} {\n expr 1/0\n}\nf', '2: Division by zero'],
  ['\nset a $::env(CLOCK_PORT)', '2: The environment variable CLOCK_PORT is not set'],
  ['expr sqrt(-1)', '1: The result is undefined'],
  ['break', '1: This break is outside'],
  ['while 1 {catch {while 1 {}}}', '1: The script is over its limit'],
  ['proc f {} {catch f; f}; f', '1: The script is over the limit of 100 levels'],
  ['set a x; while 1 {append a $a}', '1: A value is over the limit'],
  ['string repeat abc 9999999999', '1: A value is over the limit'],
  ['expr 9**9**9', '1: A whole exponent'],
])('locates the fault in %j', (script, message) => expect(() => run(script)).toThrow(`a.tcl:${message}`));

test.each(['[', '$a(', 'expr (', 'expr -'])('refuses deep nesting of %s', (text) => {
  const opener = text.replace('expr ', '');
  expect(() => run(text + opener.repeat(50_000))).toThrow('levels of nesting');
});

test('patterns that make backtracking explode still finish', () => {
  expect(run('set a [string repeat a 200]; list [regexp {^(a+)+b} $a] [string match *a*a*a*a*a*a*a*b $a]')).toBe('0 0');
});

test('a list gives back its items', () => {
  const item = fc.string({ unit: fc.constantFrom(...'a {}[]"\\$\n\t') });
  fc.assert(fc.property(fc.array(item), (items) => void expect(parseList(formatList(items))).toEqual(items)));
});

test("regular expressions agree with JavaScript's", () => {
  const piece = fc.constantFrom('a', 'b*', '.', '[ab]+', '(a|bc)', '(ab)?', 'c{1,2}', '[^a]*?', '$');
  fc.assert(
    fc.property(fc.array(piece), fc.string({ unit: fc.constantFrom(...'abc') }), (pieces, text) => {
      const marks = new Regex(pieces.join(''), false, new Budget()).find(text);
      expect(marks ? text.slice(marks[0], marks[1]) : undefined).toBe(new RegExp(pieces.join('')).exec(text)?.[0]);
    }),
  );
});
