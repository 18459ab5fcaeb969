import katex from 'katex';
import 'katex/dist/katex.min.css';
import { Play } from 'lucide-react';
import { memo, type ReactElement } from 'react';
import { PAPERS } from '../../formats/papers/papers';
import { Button } from '../kit/controls/controls';
import { FailureBars, FigureTable } from './Results';
import { Notes, Paragraphs, Phrase } from './Text';
import { openLive } from './leave';
import { useCard } from './useCard';

const REBUILT = { same: 'The paper’s experiment', kind: 'An experiment of the paper’s kind' };

export function PaperCard({ id }: { readonly id: string }): ReactElement {
  const { text, figures, failure, problem } = useCard(id);
  return (
    <article aria-busy={!failure && !problem}>
      <p className="paper-soft">{PAPERS[id].authors}</p>
      {problem && (
        <p role="alert" className="paper-problem">
          {problem}
        </p>
      )}
      {!text && !problem && <p role="status">Fetching the card…</p>}
      {text && (
        <>
          <p className="paper-question">{text.question}</p>
          <div className="paper-parts">
            <section aria-label="The idea">
              <h3>The idea</h3>
              <Paragraphs text={text.idea} />
              {text.formula && <Formula tex={text.formula} />}
              <Notes title="Ours, not the paper’s" notes={text.extensions} />
            </section>
            <section aria-label="The experiment" className="paper-experiment">
              <header>
                <h3>{REBUILT[text.experiment.rebuilt]}</h3>
                <Button icon={<Play />} onClick={() => openLive(text.experiment.saved)}>
                  Open the experiment
                </Button>
              </header>
              <Paragraphs text={text.experiment.text} />
              <FigureTable figures={text.experiment.figures} results={figures} />
              <Notes title="Values that we chose" notes={text.experiment.ourValues} />
            </section>
            <section aria-label="Where it fails">
              <header>
                <h3>Where it fails</h3>
                <Button icon={<Play />} onClick={() => openLive(text.failure.saved)}>
                  Open the failing circuit
                </Button>
              </header>
              <Paragraphs text={text.failure.text} />
              <FailureBars failure={text.failure} result={failure} />
            </section>
          </div>
          <footer className="paper-soft">
            In the page: <Phrase text={text.shownIn} />. Examples:
            {text.examples.map(({ name, saved }) => (
              <Button key={name} onClick={() => openLive(saved)}>
                {saved.scenario.title}
              </Button>
            ))}
          </footer>
        </>
      )}
    </article>
  );
}

const Formula = memo(function Formula({ tex }: { readonly tex: string }) {
  // Set inline, a long formula breaks at its relations on a phone.
  const html = katex.renderToString(`\\displaystyle ${tex}`, { throwOnError: false });
  return <p className="paper-formula" dangerouslySetInnerHTML={{ __html: html }} />;
});
