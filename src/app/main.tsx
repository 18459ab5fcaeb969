import '@fontsource-variable/inter/wght.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import './theme.css';
import { App } from './shell/App';
import { openFromAddress } from './shell/open';
import { fetchCatalogue } from './worker/catalogue';
import { followWorkspace } from './worker/follow-workspace';

openFromAddress();
void fetchCatalogue();
followWorkspace();
createRoot(document.getElementById('root') ?? document.body).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
