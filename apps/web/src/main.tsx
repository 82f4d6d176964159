import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { App } from './app.js';
import '@listport/html/theme.css';
import '@listport/html/display.css';
import './styles/controls.css';
import './styles/layout.css';
import './styles/data.css';
import './styles/grid.css';

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
