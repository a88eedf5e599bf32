import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { Board } from './Board';
import { Order } from './Order';

createRoot(document.querySelector('main')!).render(
  <StrictMode>
    <Order />
    <Board />
  </StrictMode>,
);
