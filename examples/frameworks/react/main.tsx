import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { Board } from './Board';
import { Menu } from './Menu';
import { Order } from './Order';

createRoot(document.querySelector('main')!).render(
  <StrictMode>
    <Order />
    <Board />
    <Menu />
  </StrictMode>,
);
