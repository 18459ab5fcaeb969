import type { ReactNode } from 'react';

/** One line of a card's text. Splitting on the backticks puts the ids at the odd places. */
export function Phrase({ text }: { readonly text: string }): ReactNode {
  const unbroken = text.replace(/(\d) (?=(?:[pn]s|[fp]F|m?V|k?Ω|[nµm]m)(?![a-z]))/g, '$1\u00a0');
  return unbroken.split('`').map((part, k) => (k % 2 ? <code key={k}>{part}</code> : part));
}

export function Paragraphs({ text }: { readonly text: string }): ReactNode {
  return text.split(/\n\s*\n/).map((paragraph, k) => (
    <p key={k}>
      <Phrase text={paragraph} />
    </p>
  ));
}

export function Notes({ title, notes }: { readonly title: string; readonly notes: readonly string[] }): ReactNode {
  if (notes.length === 0) return null;
  return (
    <div className="paper-notes">
      <h4>{title}</h4>
      <ul>
        {notes.map((note) => (
          <li key={note}>
            <Phrase text={note} />
          </li>
        ))}
      </ul>
    </div>
  );
}
