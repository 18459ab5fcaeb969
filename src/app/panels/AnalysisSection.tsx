import type { ReactElement } from 'react';
import type { Analysis } from '../../formats/scenario/scenario';
import { edit, useWorkspace } from '../store/workspace';
import { Row, Section, Segmented, Select } from '../ui/controls';
import { useCatalogue } from '../worker/catalogue';

const STARTS = [
  { value: 'least', label: 'Below', hint: 'Start with every aggressor quiet, and reach the least fixpoint' },
  { value: 'greatest', label: 'Above', hint: 'Start with every aggressor counted, and reach the greatest fixpoint' },
] as const;

export function setAnalysis(change: Partial<Analysis>): void {
  edit((scenario) => ({ ...scenario, analysis: { ...scenario.analysis, ...change } }));
}

export function AnalysisSection(): ReactElement {
  const analysis = useWorkspace((state) => state.scenario.analysis);
  const models = useCatalogue((catalogue) => catalogue.windowModels);
  return (
    <Section title="Window iteration">
      <Row label="Model">
        <Select
          label="Window model"
          value={analysis.model}
          options={models.map(({ id, title }) => ({ value: id, label: title }))}
          onChange={(model) => setAnalysis({ model })}
        />
      </Row>
      <p className="hint">{models.find(({ id }) => id === analysis.model)?.summary}</p>
      <Row label="Start from">
        <Segmented
          label="Start from"
          value={analysis.start}
          options={STARTS}
          onChange={(start) => setAnalysis({ start })}
        />
      </Row>
    </Section>
  );
}
