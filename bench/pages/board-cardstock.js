import '../../dist/sortable/index.js';
import './cards.js';
import { offer } from './board.js';
import { cardFor } from './lists.js';

offer('cs-sortable', (key) => cardFor(key, 'cs-handle'));
