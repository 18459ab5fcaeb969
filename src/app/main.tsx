import '@fontsource-variable/inter/wght.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import './kit/theme.css';
import { start } from './state/keeping/start';
import { App } from './shell/App';
import { fetchCatalogue } from './state/worker/catalogue';
import { followWorkspace } from './state/worker/follow-workspace';
import { INSPECTOR_PARTS } from './shell/Inspector';
import { panelsOf, TABS } from './shell/views';
import { declareTabs } from './state/unknown-tabs';

declareTabs(
  TABS.flatMap((tab) => panelsOf(tab).map((panel) => ({ panel, id: tab.id }))),
  INSPECTOR_PARTS,
);
void start();
void fetchCatalogue();
followWorkspace();
createRoot(document.getElementById('root') ?? document.body).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
