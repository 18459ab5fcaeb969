import type { Cast } from './cast';

/** Keeps one answer for each owner, for as long as the question's plain data stays the same. */
export function lastAnswer<Answer>(): (owner: object, question: unknown, work: () => Answer) => Answer {
  const kept = new WeakMap<object, { readonly key: string; readonly answer: Answer }>();
  return (owner, question, work) => {
    const key = JSON.stringify(question);
    const known = kept.get(owner);
    if (known?.key === key) return known.answer;
    const answer = work();
    kept.set(owner, { key, answer });
    return answer;
  };
}

/** A cast as part of a question. */
export function castKey({ shown, colourOf }: Cast): unknown {
  return [shown, shown.map(colourOf)];
}
