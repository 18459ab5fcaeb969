import '@fontsource-variable/inter/wght.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import './theme.css';
import { start } from './keeping/start';
import { App } from './shell/App';
import { fetchCatalogue } from './worker/catalogue';
import { followWorkspace } from './worker/follow-workspace';

void start();
void fetchCatalogue();
followWorkspace();
createRoot(document.getElementById('root') ?? document.body).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
