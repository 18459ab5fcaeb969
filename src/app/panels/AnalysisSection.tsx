import type { ReactElement } from 'react';
import { DriverModelSection } from '../drivers/DriverModelSection';
import { setAnalysis, useWorkspace } from '../store/workspace';
import { Row, Section, Segmented, Select } from '../ui/controls';
import { useCatalogue } from '../worker/catalogue';
import { SettingFields } from './SettingFields';

const STARTS = [
  { value: 'least', label: 'Below', hint: 'Start with every aggressor quiet, and reach the least fixpoint' },
  { value: 'greatest', label: 'Above', hint: 'Start with every aggressor counted, and reach the greatest fixpoint' },
] as const;

export function AnalysisSection(): ReactElement {
  return (
    <>
      <DriverModelSection />
      <IterationSection />
    </>
  );
}

function IterationSection(): ReactElement {
  const analysis = useWorkspace((state) => state.scenario.analysis);
  const { windowModels: models, schedules } = useCatalogue();
  const model = models.find(({ id }) => id === analysis.model);
  return (
    <Section title="Window iteration">
      <Row label="Model">
        <Select
          label="Window model"
          value={analysis.model}
          options={models.map(({ id, title }) => ({ value: id, label: title }))}
          onChange={(id) => setAnalysis({ model: id })}
        />
      </Row>
      <p className="hint">{model?.summary}</p>
      {model?.settings && <SettingFields settings={model.settings} />}
      <Row label="Start from">
        <Segmented
          label="Start from"
          value={analysis.start}
          options={STARTS}
          onChange={(start) => setAnalysis({ start })}
        />
      </Row>
      <Row label="Schedule">
        <Select
          label="Schedule"
          value={analysis.schedule}
          options={schedules.map(({ id, title, summary }) => ({ value: id, label: title, hint: summary }))}
          onChange={(schedule) => setAnalysis({ schedule })}
        />
      </Row>
    </Section>
  );
}
