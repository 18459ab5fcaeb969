/** The built-in lessons and assignments. Each is a file in the format that teachers write. */
import { readLesson } from '../formats/lesson/file';
import type { Lesson } from '../formats/lesson/schema';
import fixing from './design/fixing.json';
import routedDesign from './design/routed-design.json';
import estimates from './estimates/estimates.json';
import chickenAndEgg from './fixpoints/chicken-and-egg.json';
import homeworkFixpoints from './fixpoints/homework-fixpoints.json';
import lattice from './fixpoints/lattice.json';
import oscillation from './fixpoints/oscillation.json';
import twoAnswers from './fixpoints/two-answers.json';
import nextGate from './gates/next-gate.json';
import realGates from './gates/real-gates.json';
import falseNoise from './logic/false-noise.json';
import corners from './variation/corners.json';
import statistics from './variation/statistics.json';
import alignment from './waveforms/alignment.json';
import delayChange from './waveforms/delay-change.json';
import firstGlitch from './waveforms/first-glitch.json';
import homeworkNoise from './waveforms/homework-noise.json';
import severalAggressors from './waveforms/several-aggressors.json';
import arrivals from './windows/arrivals.json';
import gaps from './windows/gaps.json';
import homeworkTiming from './windows/homework-timing.json';
import latches from './windows/latches.json';
import slack from './windows/slack.json';
import timingWindows from './windows/timing-windows.json';

function read(json: { readonly id: string }): Lesson {
  return readLesson({ name: `${json.id}.json`, text: JSON.stringify(json) }).lesson;
}

/** In teaching order. */
export const LESSON_GROUPS: readonly { readonly title: string; readonly lessons: readonly Lesson[] }[] = [
  { title: 'Static timing', lessons: [arrivals, timingWindows, slack].map(read) },
  { title: 'Waveforms', lessons: [firstGlitch, delayChange, alignment, severalAggressors].map(read) },
  { title: 'Fixpoints', lessons: [chickenAndEgg, twoAnswers, lattice, oscillation].map(read) },
  { title: 'Windows', lessons: [gaps, latches].map(read) },
  { title: 'Routed designs', lessons: [fixing, routedDesign].map(read) },
  { title: 'Estimates', lessons: [estimates].map(read) },
  { title: 'Variation', lessons: [statistics, corners].map(read) },
  { title: 'Real gates', lessons: [realGates, nextGate].map(read) },
  { title: 'Logic', lessons: [falseNoise].map(read) },
];

export const LESSONS = LESSON_GROUPS.flatMap((group) => group.lessons);

export const ASSIGNMENTS: readonly Lesson[] = [homeworkTiming, homeworkFixpoints, homeworkNoise].map(read);

export function findBuiltIn(id: string): Lesson | undefined {
  return [...LESSONS, ...ASSIGNMENTS].find((lesson) => lesson.id === id);
}
