/** The keys of a lesson file, which docs/lessons.md describes. A new optional key needs no new version. */
import * as z from 'zod/mini';
import { scenarioFile } from '../scenario/schema';

export const LESSON_FORMAT = 'crosstalk-explorer-lesson';
export const LESSON_VERSION = 1;
export const MAX_STEPS = 100;
export const MAX_TEXT_CHARACTERS = 10_000;
const MAX_ITEMS = 50;

const name = z.string().check(z.minLength(1), z.maxLength(200));
const words = z.string().check(z.maxLength(MAX_TEXT_CHARACTERS));
const formula = words;
const few = <Item extends z.ZodMiniType>(item: Item): z.ZodMiniArray<Item> =>
  z.array(item).check(z.maxLength(MAX_ITEMS));

/** A file may give a list of paragraphs, which reads better than one long line. */
const text = z.pipe(
  z.transform((given) =>
    Array.isArray(given) && given.every((each) => typeof each === 'string') ? given.join('\n\n') : given,
  ),
  words,
);

/** What to change in the workspace. What it leaves out stays, and null removes. */
const change = z.record(z.string(), z.unknown());

const prediction = z.object({
  choices: few(words).check(z.minLength(2)),
  /** The number of the right choice, from 1, or a formula that gives it. */
  answer: z._default(z.union([z.int().check(z.gte(1)), formula]), ''),
  why: z.optional(text),
  /** Tries the question out once the student has chosen. Later steps carry on from it. */
  set: z.optional(change),
  /** Holds after `set` if the engine bears the answer out. */
  holds: z.optional(formula),
});

const question = z.object({
  answer: z._default(formula, ''),
  unit: z._default(z.string(), ''),
  /** A percentage of the answer, or an amount. For an answer in percent, points of it. */
  tolerance: z._default(formula, '5%'),
  why: z.optional(text),
});

const goal = z.object({
  text,
  met: formula,
  /** Says how far there is to go. */
  note: z.optional(text),
  /** Paths into the workspace, in which `*` stands for any wire, and `shields`. */
  mayChange: z._default(few(name), []),
  rules: z.optional(few(z.object({ must: formula, otherwise: text }))),
  solution: z.optional(change),
});

const range = z.object({ from: z.number(), to: z.number(), step: z.number().check(z.gt(0)) });

const step = z.object({
  title: words,
  /** With neither of these two, a step carries on from the one before, solved. */
  example: z.optional(name),
  scenario: z.optional(scenarioFile),
  set: z.optional(change),
  /** Values that each student draws, by path. */
  vary: z.optional(z.record(z.string(), range)),
  show: z._default(few(name), ['circuit']),
  /** The views that stay in sight before a prediction or a question is answered. */
  given: z.optional(few(name)),
  /** Fields beside the text, by path. By default those that the goal may change. */
  controls: z.optional(few(name)),
  select: z.optional(name),
  point: z.optional(z.union([z.object({ wire: name }), z.object({ region: name }), z.object({ control: name })])),
  text: z._default(text, ''),
  predict: z.optional(prediction),
  question: z.optional(question),
  goal: z.optional(goal),
  /** For each of its tasks, in homework. 1 by default. */
  points: z.optional(z.number().check(z.gte(0), z.lte(1000))),
});

export const lessonFile = z.object({
  format: z.literal(LESSON_FORMAT),
  version: z.literal(LESSON_VERSION),
  id: name,
  title: words,
  summary: z.optional(words),
  homework: z.optional(z.boolean()),
  /** A student's copy of homework, which cannot be marked against. */
  withoutAnswers: z.optional(z.boolean()),
  papers: z.optional(few(name)),
  /** Formulas by name, for use in others. */
  values: z.optional(z.record(z.string(), formula)),
  steps: z.array(step).check(z.minLength(1), z.maxLength(MAX_STEPS)),
});

export type Lesson = Omit<z.infer<typeof lessonFile>, 'format' | 'version'>;
export type Step = z.infer<typeof step>;
export type Prediction = z.infer<typeof prediction>;
export type Question = z.infer<typeof question>;
export type Goal = z.infer<typeof goal>;
export type Range = z.infer<typeof range>;
export type Change = z.infer<typeof change>;
export type Target = NonNullable<Step['point']>;
