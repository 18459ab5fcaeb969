/** What the search finds. Each kind of thing comes from the list that its own menu reads. */
import { EXAMPLES } from '../../../examples/examples';
import { PAPERS } from '../../../formats/papers/papers';
import { countOf } from '../../../formats/text/display';
import type { MenuItem } from '../../kit/controls/menu-items';
import { lessonMenu } from '../../lessons/entries';
import { GLOSSARY } from '../../lessons/glossary';
import { paperMenu } from '../../papers/entries';
import { liveEngine } from '../../state/worker/client';
import { load, select, setVictim, setView, useWorkspace } from '../../state/workspace';
import { openDialog } from '../dialogs';
import { searchableViews } from '../view-items';
import { commands } from './commands';
import { EXACT, ranked, scoreOf, type Searchable } from './rank';

export interface Found extends MenuItem, Searchable {
  readonly kind: 'View' | 'Command' | 'Lesson' | 'Example' | 'Term' | 'Paper' | 'Net';
}

const MOST_NETS = 12;

function ofKind(kind: Found['kind'], items: readonly (MenuItem & Searchable)[]): Found[] {
  return items
    .filter(({ disabled }) => !disabled)
    .map((item) => ({ ...item, kind, words: `${item.words ?? ''} ${kind}` }));
}

/** A line of a list has no room for formulas, so it stops before the first. */
function plain(markup: string): string {
  return markup
    .replace(/\[\[(?:[^|\]]*\|)?(.+?)\]\]/g, '$1')
    .replace(/\*\*/g, '')
    .replace(/\s*\$.*/s, '…');
}

export async function everything(): Promise<Found[]> {
  const [groups, papers] = await Promise.all([lessonMenu(), paperMenu()]);
  const lessons = groups.map(({ title, items }) => items.map((item) => ({ hint: title, ...item, words: title })));
  const teaching = lessons.pop() ?? [];
  const views = ofKind('View', searchableViews());
  return [
    ...views.filter(({ muted }) => !muted),
    ...ofKind('Command', [...commands(), ...teaching]),
    ...ofKind('Lesson', lessons.flat()),
    ...ofKind(
      'Example',
      EXAMPLES.map(({ name, saved }) => ({
        label: saved.scenario.title,
        hint: saved.scenario.description,
        words: name,
        run: () => load(saved),
      })),
    ),
    ...ofKind(
      'Term',
      Object.entries(GLOSSARY).map(([term, meaning]) => ({
        label: term,
        hint: plain(meaning),
        words: meaning,
        run: () => openDialog('glossary', term),
      })),
    ),
    ...ofKind(
      'Paper',
      papers.map((item) => ({
        ...item,
        words: Object.values(PAPERS).find(({ name }) => name === item.label)?.authors,
      })),
    ),
    // They change the circuit or its model, so Enter takes them only if nothing else fits as well.
    ...views.filter(({ muted }) => muted),
  ];
}

function study(net: string): void {
  select(useWorkspace.getState().scenario.circuit.kind === 'drawing' ? [net] : []);
  setView({ sink: null, edge: null });
  setVictim(net);
}

/** Only the worker knows a design's nets. A circuit that it cannot compile has none to find. */
export async function netsNamed(typed: string): Promise<Found[]> {
  if (typed.trim() === '') return [];
  const { names, total } = await liveEngine
    .query(useWorkspace.getState().scenario, 'findNets', typed, MOST_NETS)
    .catch(() => ({ names: [], total: 0 }));
  const others = total > names.length ? `. ${countOf(total, 'net')} match: type more to narrow them` : '';
  return names.map((name, k) => ({
    kind: 'Net',
    label: name,
    hint: `Make it the victim${k === 0 ? others : ''}`,
    run: () => study(name),
  }));
}

/** With nothing typed, all there is. Nets follow what matches by name, unless one is named exactly. */
export function matches(typed: string, things: readonly Found[], nets: readonly Found[]): Found[] {
  if (typed.trim() === '') return [...things];
  const found = ranked(typed, things);
  const scoring =
    (least: number) =>
    (item: Found): boolean =>
      scoreOf(typed, item) >= least;
  return [...new Set([...nets.filter(scoring(EXACT)), ...found.filter(scoring(2)), ...nets, ...found])];
}
